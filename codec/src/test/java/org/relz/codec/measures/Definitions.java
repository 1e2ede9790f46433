package org.relz.codec.measures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** The measures, computed the slow and obvious way. */
public final class Definitions {
  private static final int END_MARKER = -1;

  private Definitions() {}

  public static int distinctSubstrings(byte[] text, int k) {
    Set<String> substrings = new HashSet<>();
    for (int i = 0; i + k <= text.length; i++) {
      substrings.add(new String(text, i, k, ISO_8859_1));
    }
    return substrings.size();
  }

  public static double delta(byte[] text) {
    double delta = 0;
    // A text has at most n substrings of one length, which bounds the k worth trying.
    for (int k = 1; k <= text.length && k * delta <= text.length; k++) {
      delta = Math.max(delta, (double) distinctSubstrings(text, k) / k);
    }
    return delta;
  }

  public static long runs(byte[] text) {
    return runs(bwt(text).toArray());
  }

  public static long runsWithoutMarker(byte[] text) {
    return runs(bwt(text).filter(symbol -> symbol != END_MARKER).toArray());
  }

  private static IntStream bwt(byte[] text) {
    int n = text.length;
    return IntStream.rangeClosed(0, n)
        .boxed()
        .sorted((a, b) -> Arrays.compareUnsigned(text, a, n, text, b, n))
        .mapToInt(start -> start == 0 ? END_MARKER : text[start - 1] & 0xff);
  }

  private static long runs(int[] symbols) {
    return IntStream.range(0, symbols.length)
        .filter(i -> i == 0 || symbols[i] != symbols[i - 1])
        .count();
  }
}
