package org.relz.parsers.cover;

import java.io.IOException;
import org.relz.parsers.PhraseSink;

/** Turns a cover into phrases, by starting each interval where the one before it ends. */
public final class Trimmer implements IntervalSink {
  private final PhraseSink sink;
  private long position;

  public Trimmer(PhraseSink sink) {
    this.sink = sink;
  }

  /** The distance of a literal must be minus its symbol. */
  @Override
  public void accept(long start, long end, long distance) throws IOException {
    if (distance <= 0) {
      sink.accept(-distance, 0);
    } else {
      sink.accept(position - distance, end - position);
    }
    position = end;
  }
}
