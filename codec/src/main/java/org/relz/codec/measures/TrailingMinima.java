package org.relz.codec.measures;

import java.util.Arrays;

/** Goes through an array, and finds the least value from any earlier index up to the latest. */
final class TrailingMinima {
  private final int[] values;

  // In ascending order, the indices whose values are smaller than all later ones so far.
  private int[] stack = new int[16];
  private int size;

  TrailingMinima(int[] values) {
    this.values = values;
  }

  /** Moves on to the next index. */
  void extendTo(int index) {
    while (size > 0 && values[stack[size - 1]] >= values[index]) {
      size--;
    }
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, size + size / 2);
    }
    stack[size++] = index;
  }

  /** Returns the least of the values after an index, which must be below the latest. */
  int leastAfter(int index) {
    int found = Arrays.binarySearch(stack, 0, size, index + 1);
    return values[stack[found >= 0 ? found : -found - 1]];
  }
}
