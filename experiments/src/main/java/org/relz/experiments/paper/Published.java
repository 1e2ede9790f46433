package org.relz.experiments.paper;

import java.util.List;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;

/** The figures that the paper prints. They are the authors' measurements, never ours. */
final class Published {
  /**
   * Tables 1 and 2. The bits per symbol are those of ReLZ with ℓ = 10 MB and 50 MB, and of LZ. The
   * last column is the range of ReLZ's ratios with PREFIX, from section 7.3.
   */
  private static final Table LINES =
      table(
          """
          collection | sigma | n       | n/z   | entropies                          | bits            | prefix
          English    | 225   | 200 MiB | 15    | 4.52 3.62 2.94 2.42 2.06 1.83 1.67 | 3.53 3.02 2.65  |
          Sources    | 230   | 202 MiB | 18    | 5.46 4.07 3.10 2.33 1.85 1.51 1.24 | 2.97 2.64 1.94  |
          Influenza  | 15    | 148 MiB | 201   | 1.97 1.93 1.92 1.92 1.91 1.87 1.76 | 0.29 0.24 0.20  |
          Leaders    | 89    | 45 MiB  | 267   | 3.47 1.95 1.38 0.93 0.60 0.40 0.32 | 0.15 0.13 0.13  |
          Wiki       | 215   | 24 GiB  | 90    | 5.27 3.86 2.35 1.49 1.08 0.86 0.71 | 0.79 0.80 0.56  | 1.29 to 1.4
          Kernel     | 229   | 64 GiB  | 2,439 | 5.58 4.14 3.16 2.39 1.92 1.58 1.32 | 0.02 0.02 0.018 | 1.03 to 1.49
          CereHR     | 5     | 22 GiB  | 3,746 | 2.19 1.81 1.81 1.80 1.80 1.80 1.80 | 0.02 0.02 0.013 | 1.63 to 1.84
          """);

  // Each has the cell of the collection that a row names, or an empty one if the row names none.
  static final Field COLLECTION = field("Paper's collection", "collection");
  static final Field SIGMA = field("Paper's σ", "sigma");
  static final Field N = field("Paper's n", "n");
  static final Field PHRASE_LENGTH = field("Paper's n/z", "n/z");
  static final Field PREFIX_RATIOS = field("Paper's ReLZ", "prefix");

  private Published() {}

  /** Returns H_0 to H_6 of a row's collection, or nothing. */
  static List<String> entropies(Row row) {
    return words(cell(row, "entropies"));
  }

  /** Returns the three figures of bits per symbol of a row's collection, or nothing. */
  static List<String> bits(Row row) {
    return words(cell(row, "bits"));
  }

  private static List<String> words(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(" "));
  }

  private static Field field(String heading, String column) {
    return Field.of(heading, row -> cell(row, column));
  }

  private static String cell(Row row, String column) {
    return LINES.rows().stream()
        .filter(line -> line.text("collection").equalsIgnoreCase(row.text("collection").strip()))
        .map(line -> line.text(column))
        .findAny()
        .orElse("");
  }

  private static Table table(String text) {
    List<List<String>> lines =
        text.lines().map(line -> List.of(line.split(" *\\| *", -1))).toList();
    return Table.of(lines.get(0), lines.stream().skip(1));
  }
}
