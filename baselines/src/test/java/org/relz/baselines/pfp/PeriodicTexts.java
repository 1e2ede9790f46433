package org.relz.baselines.pfp;

import java.util.Arrays;
import java.util.Random;

/** Texts made of runs of a few roots, of copies of earlier text, and of stray bytes. */
final class PeriodicTexts {
  private PeriodicTexts() {}

  /** The periods and the lengths of the runs lie on both sides of the limits for a long run. */
  static byte[] make(int length, int longestPeriod, long seed) {
    Random random = new Random(seed);
    int alphabet = 2 + random.nextInt(3);
    byte[][] roots = new byte[1 + random.nextInt(4)][];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = new byte[1 + random.nextInt(random.nextBoolean() ? 3 : longestPeriod + 1)];
      for (int at = 0; at < roots[i].length; at++) {
        roots[i][at] = symbol(random, alphabet);
      }
    }
    byte[] text = new byte[length + 20 * longestPeriod];
    for (int at = 0; at < length; ) {
      int kind = random.nextInt(8);
      if (kind < 4) {
        byte[] root = roots[random.nextInt(roots.length)];
        int end = at + 2 * longestPeriod + random.nextInt((kind < 2 ? 2 : 9) * longestPeriod);
        for (int phase = kind % 2 * random.nextInt(root.length); at < end; phase++) {
          text[at++] = root[phase % root.length];
        }
      } else if (kind < 6 && at > 0) {
        int end = at + random.nextInt(20 * longestPeriod);
        for (int source = random.nextInt(at); at < end; ) {
          text[at++] = text[source++];
        }
      } else {
        for (int end = at + 1 + random.nextInt(kind == 7 ? 20 : 2); at < end; ) {
          text[at++] = symbol(random, alphabet);
        }
      }
    }
    return Arrays.copyOf(text, length);
  }

  private static byte symbol(Random random, int alphabet) {
    return (byte) (85 * random.nextInt(alphabet));
  }
}
