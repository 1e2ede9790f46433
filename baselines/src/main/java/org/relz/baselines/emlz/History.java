package org.relz.baselines.emlz;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.PhraseSpool;

/**
 * Passes phrases on, and keeps on disk where the long ones lie. A match inside a phrase also occurs
 * at that phrase's source, so the scan can jump over most of a long one.
 */
final class History implements PhraseSink {
  // A jump costs a binary search, which is worth about this many steps of the scan.
  private static final int LONG = 64;
  private static final int STRETCH = 1 << 14;

  /**
   * A piece of the scan: from {@code end} down to {@code start}, and on towards {@code floor} for
   * as long as matches reach past {@code start}.
   */
  record Stretch(long floor, long start, long end) {}

  private final PhraseSpool longPhrases;
  private final PhraseSink sink;
  private long end;
  private long phrases;

  History(PhraseSpool longPhrases, PhraseSink sink) {
    this.longPhrases = longPhrases;
    this.sink = sink;
  }

  @Override
  public void accept(long source, long length) throws IOException {
    if (length >= LONG) {
      longPhrases.accept(end, length);
    }
    sink.accept(source, length);
    end += Math.max(1, length);
    phrases++;
  }

  long end() {
    return end;
  }

  long phrases() {
    return phrases;
  }

  Stretches stretches() throws IOException {
    return new Stretches(longPhrases.reader());
  }

  /** The stretches that cover the text so far, handed out in order to any thread. */
  final class Stretches {
    private final PhraseReader reader;
    private boolean more;
    private long floor;
    private long start;

    private Stretches(PhraseReader reader) throws IOException {
      this.reader = reader;
      this.more = reader.next();
    }

    synchronized @Nullable Stretch next() {
      if (floor == end) {
        return null;
      }
      Stretch stretch =
          new Stretch(floor, start, Math.min(start + STRETCH, more ? reader.source() : end));
      floor = stretch.end();
      start = floor;
      if (more && floor == reader.source()) {
        start += reader.length();
        try {
          more = reader.next();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return stretch;
    }
  }
}
