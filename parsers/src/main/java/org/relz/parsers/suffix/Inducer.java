package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * A scan of induced sorting, in which each entry puts the suffix before it into its bucket. The
 * scan to the right places the L suffixes, the one to the left the S suffixes.
 *
 * <p>An entry's sign bit says that the suffix before it is of type S, so a scan knows without the
 * text whether the entry is its business. Zero is an empty slot, or suffix 0, which induces
 * nothing. This use of the sign bit follows libsais.
 */
final class Inducer {
  private static final int CACHED_ALPHABET = 1 << 15;
  private static final int ASSISTED_FROM = 1 << 19;

  private final int[] sa;
  private final boolean toTheLeft;
  private final Lookahead lookahead;
  private final int[] cursors;
  private final int keepMask;
  private final int[] scratch;

  private Inducer(Symbols text, int[] sa, boolean toTheLeft, int[] cursors, boolean keepAll) {
    this.sa = sa;
    this.toTheLeft = toTheLeft;
    this.lookahead = new Lookahead(text, sa, toTheLeft);
    this.cursors = cursors;
    this.keepMask = keepAll ? Integer.MAX_VALUE : 0;
    this.scratch = new int[Math.min(Lookahead.CHUNK, text.length())];
  }

  /**
   * Induces all suffixes from the LMS suffixes at the tails of their buckets. Unless it is to
   * {@code keepAll}, it leaves only the LMS suffixes, in their new order.
   */
  static void induce(Symbols text, int[] sa, Buckets buckets, boolean keepAll, Workers workers)
      throws IOException {
    boolean assisted = workers.threads() > 1 && text.length() >= ASSISTED_FROM;
    Inducer right = new Inducer(text, sa, false, buckets.heads(), keepAll);
    int last = text.length() - 1;
    int hint = right.lookahead.hint(last);
    sa[right.cursors[hint >>> 1]++] = last | (hint << 31);
    right.run(assisted, workers);
    new Inducer(text, sa, true, buckets.tails(), keepAll).run(assisted, workers);
  }

  private void run(boolean assisted, Workers workers) throws IOException {
    if (assisted) {
      workers.both(this::scan, lookahead::assist);
    } else {
      scan();
    }
  }

  private void scan() {
    try {
      for (int chunk = 0; chunk < lookahead.chunks(); chunk++) {
        Interrupts.check();
        int[] hints = lookahead.advance(chunk);
        if (cursors.length > CACHED_ALPHABET) {
          readAhead(hints);
        }
        if (toTheLeft) {
          scanLeft(lookahead.start(chunk), lookahead.size(chunk), hints);
        } else {
          scanRight(lookahead.start(chunk), lookahead.size(chunk), hints);
        }
      }
    } finally {
      lookahead.stop();
    }
  }

  /** These loads are wanted only for the cache lines that they bring in. */
  private void readAhead(int[] hints) {
    for (int i = 0; i < hints.length; i++) {
      scratch[i] = cursors[Math.max(0, hints[i] >> 1)];
    }
  }

  private void scanRight(int start, int size, int[] hints) {
    for (int offset = 0; offset < size; offset++) {
      int entry = sa[start + offset];
      if (entry > 0) {
        int hint = hints[offset] != Lookahead.NONE ? hints[offset] : lookahead.hint(entry - 1);
        sa[start + offset] = entry & keepMask;
        sa[cursors[hint >>> 1]++] = (entry - 1) | (hint << 31);
      }
    }
  }

  private void scanLeft(int start, int size, int[] hints) {
    for (int offset = size - 1; offset >= 0; offset--) {
      int entry = sa[start + offset];
      if (entry < 0) {
        int suffix = (entry & Integer.MAX_VALUE) - 1;
        int hint = hints[offset] != Lookahead.NONE ? hints[offset] : lookahead.hint(suffix);
        sa[start + offset] = entry & keepMask;
        sa[--cursors[hint >>> 1]] = suffix | (hint << 31);
      }
    }
  }
}
