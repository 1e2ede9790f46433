package org.relz.parsers.adaptive;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.PhraseSink;

/**
 * Takes overlapping copies that cover the text from left to right, and drops each copy that its two
 * neighbours cover between them. The copies that remain become phrases, each starting where the one
 * before it ends.
 *
 * <p>{@code refine.Cover} drops copies by the same rule. It also widens them and passes on their
 * starts, neither of which is needed here.
 */
final class MinimalCover {
  /** This many of the latest entries are held back, because a later copy may still replace them. */
  static final int WAITING = 1 << 12;

  // A stack: entry i ends at ends[i], and is a copy at distances[i]. For a literal, distances[i] is
  // ~symbol, which is negative. Entry 0 is the last phrase that was passed on; only its end is
  // used.
  private long[] ends = new long[64];
  private long[] distances = new long[64];
  private int top;
  private long passed;

  /** Adds a copy that starts within the text covered so far, or at its end, and ends after it. */
  void addCopy(long start, long end, long distance) {
    while (top > 0 && start <= ends[top - 1]) {
      top--;
    }
    push(end, distance);
  }

  /** Adds the next byte of the text as a literal. */
  void addLiteral(byte symbol) {
    push(ends[top] + 1, ~(symbol & 0xff));
  }

  private void push(long end, long distance) {
    if (++top == ends.length) {
      ends = Arrays.copyOf(ends, top + top / 4);
      distances = Arrays.copyOf(distances, ends.length);
    }
    ends[top] = end;
    distances[top] = distance;
  }

  /** Passes on all but the latest {@code waiting} entries as phrases. */
  void passOn(PhraseSink sink, int waiting) throws IOException {
    int count = top - waiting;
    // Moving the waiting entries down takes time, so wait until as many entries can be passed on.
    if (count < waiting) {
      return;
    }
    for (int i = 1; i <= count; i++) {
      if (distances[i] < 0) {
        sink.accept(~distances[i], 0);
      } else {
        sink.accept(ends[i - 1] - distances[i], ends[i] - ends[i - 1]);
      }
    }
    System.arraycopy(ends, count, ends, 0, waiting + 1);
    System.arraycopy(distances, count, distances, 0, waiting + 1);
    top = waiting;
    passed += count;
  }

  /** Returns how many phrases have been passed on. */
  long passed() {
    return passed;
  }
}
