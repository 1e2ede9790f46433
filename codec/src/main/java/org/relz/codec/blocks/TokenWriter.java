package org.relz.codec.blocks;

import org.relz.parsers.cover.Intervals;

/** Adds the copies that the {@link CopyChooser} takes, and the bytes between them, to a draft. */
final class TokenWriter {
  /** Between two substitutions, a shorter stretch of DNA costs less as plain bases. */
  static final int SHORTEST_STRETCH = 4;

  private final Aligner aligner;
  private Chunk chunk = new Chunk(new byte[0], 0, 0, new Intervals());

  BlockDraft draft = new BlockDraft(0, 0);

  /** The kind of the current chunk. */
  DataKind kind = DataKind.TEXT;

  /** The sequence before this position is in a draft, and the next token starts here. */
  long done;

  TokenWriter(Aligner aligner) {
    this.aligner = aligner;
  }

  void begin(Chunk next, BlockDraft into) {
    chunk = next;
    kind = DataKind.of(next.bytes(), next.length());
    draft = into;
  }

  /**
   * Takes a copy for each stretch of {@code [from, to)} on which the alignment matches exactly, and
   * leaves the mismatches plain. Tells whether any stretch was long enough.
   */
  boolean takeStretches(long from, long to, long alignment) {
    long before = done;
    for (long at = from; at < to; at++) {
      long start = at;
      while (at < to && aligner.matches(at, alignment)) {
        at++;
      }
      if (at - start >= SHORTEST_STRETCH) {
        take(start, at, alignment);
      }
    }
    return done > before;
  }

  void take(long start, long end, long alignment) {
    leavePlain(start);
    draft.addCopy((int) (end - start), alignment);
    done = end;
  }

  void leavePlain(long end) {
    if (end > done) {
      draft.addPlain(chunk.bytes(), (int) (done - chunk.start()), (int) (end - done), kind);
      done = end;
    }
  }
}
