package org.relz.parsers.io;

import java.util.Arrays;

/**
 * A stack of ranges of an array that is being filled, without an object for each. A range has a
 * target, a length that is negative if it is reversed, and one more number. {@link #pop} leaves
 * them in the fields of those names.
 */
public final class RangeStack {
  // entries[2i] is the number; entries[2i + 1] has the length in its high half and the target in
  // its low half.
  private long[] entries = new long[16];
  public int size;
  public long number;
  public int target;
  public int length;

  public void push(long newNumber, int newTarget, int newLength) {
    if (2 * size == entries.length) {
      entries = Arrays.copyOf(entries, 4 * size);
    }
    entries[2 * size] = newNumber;
    entries[2 * size++ + 1] = (long) newLength << 32 | newTarget;
  }

  public void pop() {
    number = entries[2 * --size];
    target = (int) entries[2 * size + 1];
    length = (int) (entries[2 * size + 1] >> 32);
  }
}
