package org.relz.frontend.input;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The length of the reference, or of another prefix, as users write it: a size, or a percentage of
 * the text.
 *
 * @param typed what the user wrote; empty for a length that the program chose
 * @param amount the bytes, or if {@code isShare}, the share of the text from 0 to 1
 */
public record ReferenceSize(String typed, BigDecimal amount, boolean isShare) {
  private static final Pattern PERCENTAGE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?%");

  public static ReferenceSize parse(String text) {
    Matcher percentage = PERCENTAGE.matcher(text.strip());
    if (!percentage.matches()) {
      return new ReferenceSize(text.strip(), BigDecimal.valueOf(Sizes.parse(text)), false);
    }
    BigDecimal share = new BigDecimal(percentage.group(1)).movePointLeft(2);
    if (share.compareTo(BigDecimal.ONE) > 0) {
      throw new UsageException("a share of the text can be at most 100%, not " + text.strip());
    }
    return new ReferenceSize(text.strip(), share, true);
  }

  public static ReferenceSize ofBytes(long bytes) {
    return new ReferenceSize("", BigDecimal.valueOf(bytes), false);
  }

  /** Returns the bytes for a text of a length, which matters only to a share. */
  public long bytes(long textLength) {
    return (isShare ? amount.multiply(BigDecimal.valueOf(textLength)) : amount).longValue();
  }
}
