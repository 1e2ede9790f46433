package org.relz.frontend.input;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Byte counts as people write them. */
public final class Sizes {
  public static final long MIB = 1L << 20;

  private static final Pattern SIZE =
      Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([kmgt])(ib|i|b)?|b)?", Pattern.CASE_INSENSITIVE);

  private Sizes() {}

  /** Reads a size: {@code 10MB} is decimal, {@code 8MiB} and {@code 1.5g} are binary. */
  public static long parse(String text) {
    Matcher size = SIZE.matcher(text.strip());
    if (!size.matches()) {
      throw new UsageException(
          "'" + text + "' is not a size; write it like 4096, 10MB, 8MiB or 1.5g");
    }
    BigDecimal bytes = new BigDecimal(size.group(1));
    if (size.group(2) != null) {
      int power = "kmgt".indexOf(size.group(2).toLowerCase(Locale.ROOT)) + 1;
      bytes =
          bytes.multiply(
              BigDecimal.valueOf("b".equalsIgnoreCase(size.group(3)) ? 1000 : 1024).pow(power));
    } else if (bytes.scale() > 0) {
      throw new UsageException(
          "'" + text + "' is not a whole number of bytes; add a unit, as in 1.5MiB");
    }
    if (bytes.toBigInteger().bitLength() >= Long.SIZE - 1) {
      throw new UsageException("'" + text + "' is too large a size");
    }
    return bytes.longValue();
  }

  /** Writes a size for people, to about three digits. */
  public static String format(long bytes) {
    if (bytes < 1024) {
      return bytes + " B";
    }
    int power = (63 - Long.numberOfLeadingZeros(bytes)) / 10;
    double value = (double) bytes / (1L << (10 * power));
    return String.format(
        Locale.ROOT, value < 100 ? "%.1f %ciB" : "%.0f %ciB", value, "KMGTPE".charAt(power - 1));
  }
}
