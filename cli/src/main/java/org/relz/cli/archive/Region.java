package org.relz.cli.archive;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relz.codec.ContainerReader;
import org.relz.codec.ContainerReader.FastaRecord;

/**
 * A stretch of a FASTA record, as samtools reads {@code NAME[:FROM[-TO]]}.
 *
 * @param from the first base, counted from 0
 * @param to the base after the last, which may lie past the record, or {@link #TO_THE_END}
 */
record Region(FastaRecord record, long from, long to) {
  static final long TO_THE_END = Long.MAX_VALUE;

  /**
   * Holds the pattern, so that it is compiled only if a region has a range. The groups of {@code
   * RANGE} are FROM, the dash and TO, and each may be absent.
   */
  private static final class Syntax {
    private static final String NUMBER =
        "\\+?\\d[\\d,]*(?:\\.\\d*)?(?:[eE][+-]?\\d{1,2}|[kKmMgG])?";

    // In 1.001 the point may separate thousands, and in 1,5k the comma may be a decimal one.
    static final Pattern AMBIGUOUS = Pattern.compile("[^a-z]*\\.\\d+|.*,\\d{1,2}[a-z].*");
    static final Pattern RANGE = Pattern.compile("(" + NUMBER + ")?(?:(-)(" + NUMBER + ")?)?");
  }

  /**
   * Reads a region. A name may contain colons. If {@code a:1} could be both a record and a range of
   * the record {@code a}, the name must be put in braces.
   */
  static Region parse(String text, ContainerReader reader) throws IOException {
    int brace = text.startsWith("{") ? text.indexOf('}') : -1;
    if (brace > 0 && (brace + 1 == text.length() || text.charAt(brace + 1) == ':')) {
      return of(
          text.substring(1, brace), text.substring(Math.min(text.length(), brace + 2)), reader);
    }
    int colon = text.lastIndexOf(':');
    if (colon < 0) {
      return of(text, "", reader);
    }
    String name = text.substring(0, colon);
    if (reader.record(text).isEmpty()) {
      return of(name, text.substring(colon + 1), reader);
    }
    if (reader.record(name).isPresent()) {
      throw new IOException(
          text + " is ambiguous; write {" + text + "} or {" + name + "}" + text.substring(colon));
    }
    return of(text, "", reader);
  }

  private static Region of(String name, String range, ContainerReader reader) throws IOException {
    Optional<FastaRecord> record = reader.record(name);
    if (record.isEmpty()) {
      throw new IOException("no record is named " + name + "; 'relz list' shows the names");
    }
    if (range.isEmpty()) {
      return new Region(record.get(), 0, TO_THE_END);
    }
    Matcher parts = Syntax.RANGE.matcher(range);
    if (!parts.matches()) {
      throw new IOException(name + ":" + range + " is not a region; write NAME:FROM-TO");
    }
    long first = parts.group(1) == null ? 0 : number(parts.group(1), name + ":" + range);
    long last = parts.group(3) == null ? 0 : number(parts.group(3), name + ":" + range);
    if (first == 0 && parts.group(2) != null && (parts.group(1) != null || last == 0)) {
      // Bases count from 1, and samtools gives none for a range from 0.
      return new Region(record.get(), 0, 0);
    }
    if (last > 0 && last < first) {
      throw new IOException("the region " + name + ":" + range + " ends before it starts");
    }
    return new Region(record.get(), Math.max(0, first - 1), last == 0 ? TO_THE_END : last);
  }

  /** Takes commas, an exponent or a unit, as in 1,500, 1.5e3 and 1.5k. */
  private static long number(String text, String region) throws IOException {
    String typed = text.toLowerCase(Locale.ROOT);
    String plain = typed.replace(",", "");
    BigDecimal value =
        new BigDecimal(plain.replace("k", "e3").replace("m", "e6").replace("g", "e9"));
    if (Syntax.AMBIGUOUS.matcher(typed).matches() || value.stripTrailingZeros().scale() > 0) {
      throw new IOException(
          "in the region "
              + region
              + ", "
              + text
              + " is not clearly a whole number; write it in digits alone");
    }
    return value.min(BigDecimal.valueOf(TO_THE_END - 1)).longValue();
  }
}
