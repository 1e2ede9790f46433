package org.relz.experiments.tables;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a number. Spaces or apostrophes may group the thousands in both. */
enum Notation {
  /** 1,234.5 */
  DECIMAL_POINT('.', ','),
  /** 1.234,5 */
  DECIMAL_COMMA(',', '.');

  private final Pattern number;

  Notation(char decimalMark, char thousandsMark) {
    String grouped = "[1-9]\\d{0,2}(?:[" + thousandsMark + "'’\\p{Zs}]\\d{3})+";
    this.number =
        Pattern.compile(
            "(?<sign>-?)(?=[.,]?\\d)(?<whole>\\d*|"
                + grouped
                + ")(?:["
                + decimalMark
                + "](?<fraction>\\d*))?(?<exponent>[eE][+-]?\\d{1,3})?");
  }

  /** Returns the value of a cell, unless the cell is no number in this notation. */
  Optional<BigDecimal> read(String cell) {
    Matcher parts = number.matcher(cell);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String fraction = parts.group("fraction");
    String exponent = parts.group("exponent");
    return Optional.of(
        new BigDecimal(
            parts.group("sign")
                + "0"
                + parts.group("whole").replaceAll("\\D", "")
                + (fraction == null ? "" : "." + fraction)
                + (exponent == null ? "" : exponent)));
  }

  /** Tells whether a cell is a number in either notation. */
  static boolean isNumber(String cell) {
    return DECIMAL_POINT.read(cell).isPresent() || DECIMAL_COMMA.read(cell).isPresent();
  }
}
