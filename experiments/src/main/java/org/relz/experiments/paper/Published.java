package org.relz.experiments.paper;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;

/** The figures that the paper prints. They are the authors' measurements, never ours. */
final class Published {
  /**
   * A line of Tables 1 and 2.
   *
   * @param phraseLength n/z
   * @param entropies H_0 to H_6
   * @param bits bits per symbol of ReLZ with ℓ = 10 MB, with ℓ = 50 MB, and of LZ
   * @param prefixRatios the range of ReLZ's ratios with PREFIX, from section 7.3
   */
  record Line(
      String collection,
      String sigma,
      String n,
      String phraseLength,
      List<String> entropies,
      List<String> bits,
      String prefixRatios) {}

  private static final List<Line> LINES =
      List.of(
          line(
              "English",
              "225",
              "200 MiB",
              "15",
              "4.52 3.62 2.94 2.42 2.06 1.83 1.67",
              "3.53 3.02 2.65",
              ""),
          line(
              "Sources",
              "230",
              "202 MiB",
              "18",
              "5.46 4.07 3.10 2.33 1.85 1.51 1.24",
              "2.97 2.64 1.94",
              ""),
          line(
              "Influenza",
              "15",
              "148 MiB",
              "201",
              "1.97 1.93 1.92 1.92 1.91 1.87 1.76",
              "0.29 0.24 0.20",
              ""),
          line(
              "Leaders",
              "89",
              "45 MiB",
              "267",
              "3.47 1.95 1.38 0.93 0.60 0.40 0.32",
              "0.15 0.13 0.13",
              ""),
          line(
              "Wiki",
              "215",
              "24 GiB",
              "90",
              "5.27 3.86 2.35 1.49 1.08 0.86 0.71",
              "0.79 0.80 0.56",
              "1.29 to 1.4"),
          line(
              "Kernel",
              "229",
              "64 GiB",
              "2,439",
              "5.58 4.14 3.16 2.39 1.92 1.58 1.32",
              "0.02 0.02 0.018",
              "1.03 to 1.49"),
          line(
              "CereHR",
              "5",
              "22 GiB",
              "3,746",
              "2.19 1.81 1.81 1.80 1.80 1.80 1.80",
              "0.02 0.02 0.013",
              "1.63 to 1.84"));

  private static final Line NONE =
      new Line("", "", "", "", Collections.nCopies(7, ""), Collections.nCopies(3, ""), "");

  static final Field COLLECTION = field("Paper's collection", Line::collection);
  static final Field SIGMA = field("Paper's σ", Line::sigma);
  static final Field N = field("Paper's n", Line::n);
  static final Field PHRASE_LENGTH = field("Paper's n/z", Line::phraseLength);
  static final Field PREFIX_RATIOS = field("Paper's ReLZ", Line::prefixRatios);

  private Published() {}

  private static Field field(String heading, Function<Line, String> cell) {
    return Field.of(heading, row -> cell.apply(of(row)));
  }

  /** Returns the line of the collection that a row names, or empty cells if there is none. */
  static Line of(Row row) {
    return LINES.stream()
        .filter(line -> line.collection.equalsIgnoreCase(row.text("collection").strip()))
        .findAny()
        .orElse(NONE);
  }

  private static Line line(
      String collection,
      String sigma,
      String n,
      String phraseLength,
      String entropies,
      String bits,
      String ratios) {
    return new Line(
        collection,
        sigma,
        n,
        phraseLength,
        List.of(entropies.split(" ")),
        List.of(bits.split(" ")),
        ratios);
  }
}
