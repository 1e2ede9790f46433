package org.relz.codec.measures;

import java.util.Random;

/** Random texts that consist of periodic stretches. */
public final class PeriodicTexts {
  private PeriodicTexts() {}

  /** Returns a text of stretches of random lengths, each a rotation of one of three periods. */
  public static byte[] stretches(Random random, int n, int sigma, int longestPeriod, int longest) {
    byte[][] periods = new byte[3][];
    for (int i = 0; i < periods.length; i++) {
      periods[i] = noise(random, 1 + random.nextInt(longestPeriod), sigma);
    }
    byte[] text = new byte[n];
    for (int at = 0; at < n; ) {
      byte[] period = periods[random.nextInt(periods.length)];
      int phase = random.nextInt(period.length);
      for (int end = Math.min(n, at + 1 + random.nextInt(longest)); at < end; at++) {
        text[at] = period[(at + phase) % period.length];
      }
    }
    return text;
  }

  /** Returns random bytes from an alphabet that includes 0 and, if it has two bytes, 255. */
  public static byte[] noise(Random random, int n, int sigma) {
    byte[] text = new byte[n];
    for (int i = 0; i < n; i++) {
      text[i] = (byte) -random.nextInt(sigma);
    }
    return text;
  }

  /** Overwrites so many random positions with random bytes, and returns the text. */
  public static byte[] withErrors(Random random, byte[] text, int errors) {
    for (int i = 0; i < errors; i++) {
      text[random.nextInt(text.length)] = (byte) random.nextInt(256);
    }
    return text;
  }
}
