package org.relz.codec.streams;

/**
 * A filter for tables and counters, whose lines differ from one to the next by the same few steps.
 * Each byte is replaced by its difference from the byte above it: the one that lies as far back as
 * the previous line is long. The first line stays as it is.
 */
final class LineDelta {
  private LineDelta() {}

  static byte[] encode(byte[] bytes, int from, int length) {
    byte[] differences = new byte[length];
    apply(bytes, from, differences, length, -1);
    return differences;
  }

  static void decode(byte[] bytes) {
    apply(bytes, 0, bytes, bytes.length, 1);
  }

  /**
   * Adds {@code sign} times the byte above to each byte. When decoding, {@code in} and {@code out}
   * are one array, so in both directions {@code in} holds the original bytes up to the current one.
   */
  private static void apply(byte[] in, int from, byte[] out, int length, int sign) {
    int lineStart = 0;
    int previousLine = 0;
    for (int at = 0; at < length; at++) {
      int above = previousLine == 0 ? 0 : in[from + at - previousLine];
      out[at] = (byte) (in[from + at] + sign * above);
      if (in[from + at] == '\n') {
        previousLine = at + 1 - lineStart;
        lineStart = at + 1;
      }
    }
  }
}
