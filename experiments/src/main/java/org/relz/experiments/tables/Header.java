package org.relz.experiments.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relz.frontend.input.TypedText;

/**
 * The line of a CSV file that names the columns. Any lines above it are taken for a title.
 *
 * @param index the number of lines above the header
 */
record Header(int index, char separator) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t');

  /**
   * Tries every line with every separator, and takes the first pair that yields the most column
   * names that {@link ColumnType} knows. If no line has a known name, the header is the first line
   * with several cells.
   */
  static Header find(List<String> lines, String file) throws IOException {
    Header best = new Header(0, ',');
    long bestScore = 0;
    for (int index = 0; index < lines.size(); index++) {
      for (char separator : SEPARATORS) {
        Header candidate = new Header(index, separator);
        long score = candidate.score(lines.get(index));
        if (score > bestScore) {
          best = candidate;
          bestScore = score;
        }
      }
    }
    best.refuseDataAbove(lines, file);
    return best;
  }

  /** Returns the name of a cell's column. In a known name, a space stands for an underscore. */
  static String columnName(String cell) {
    String name = TypedText.normalize(cell).toLowerCase(Locale.ROOT);
    String joined = name.replaceAll("\\h+", "_");
    return ColumnType.of(name) == ColumnType.UNKNOWN && ColumnType.of(joined) != ColumnType.UNKNOWN
        ? joined
        : name;
  }

  /** Rates a line as a header: two points for each known name, and one for having several cells. */
  private long score(String line) {
    List<String> cells = split(line);
    long known = cells.stream().filter(cell -> ColumnType.of(cell) != ColumnType.UNKNOWN).count();
    return 2 * known + (filled(cells) > 1 && !line.matches("\"?sep=.*") ? 1 : 0);
  }

  /**
   * Sorting a whole spreadsheet can move measurements above the header. They would be dropped as a
   * title, so such a file is refused.
   */
  private void refuseDataAbove(List<String> lines, String file) throws IOException {
    List<String> columns = split(lines.get(index));
    for (int above = 0; above < index; above++) {
      List<String> cells = split(lines.get(above));
      if (2 * filled(cells) > filled(columns)
          && IntStream.range(0, Math.min(cells.size(), columns.size()))
              .anyMatch(
                  i ->
                      ColumnType.of(columns.get(i)).isNumeric()
                          && Notation.isNumber(cells.get(i)))) {
        throw new IOException(
            "%s, line %s: a row of numbers stands above the column names in line %s; move them to the top"
                .formatted(file, above + 1, index + 1));
      }
    }
  }

  /** Splits a line and ignores its quotes, because the quotes in a title need not be balanced. */
  private List<String> split(String line) {
    return Arrays.stream(line.replace("\"", "").split(Pattern.quote(String.valueOf(separator)), -1))
        .map(Header::columnName)
        .toList();
  }

  private static long filled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
