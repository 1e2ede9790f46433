package org.relz.experiments.plots;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.frontend.input.Sizes;

/** Any column of some results, as an axis or a table shows it. */
public record Quantity(String key, Table results) {
  // Beyond this many whole numbers, an axis cannot label each.
  private static final int MOST_COUNTED = 12;

  public String heading() {
    if (key.equals("ratio") && results.columns().contains("compressor")) {
      return "Output / input";
    }
    return Column.named(key)
        .map(Column::heading)
        .orElse(key.replaceFirst("^" + AlgorithmColumns.OPTION_PREFIX, ""));
  }

  /** Returns the heading as it stands within a sentence. */
  public String inWords() {
    return heading().length() <= 2 ? heading() : heading().toLowerCase(Locale.ROOT);
  }

  public boolean isNumeric() {
    return results.valuesIfPresent(key).stream()
        .noneMatch(cell -> Double.isNaN(Row.numberOrNaN(cell)));
  }

  /** Returns a row's number, with the spread of its runs. */
  public Spread spread(Row row) {
    return key.startsWith(AlgorithmColumns.OPTION_PREFIX)
        ? Spread.of(Row.numberOrNaN(row.text(key)))
        : Spread.of(row, key);
  }

  public String format(double value) {
    return Column.named(key)
        .filter(column -> column.heading().equals(heading()))
        .map(column -> column.format(value))
        .orElse(Cells.significant(value));
  }

  private boolean isSize() {
    return Column.named(key).filter(Column::isSize).isPresent();
  }

  Figure.Axis axis() {
    if (!isNumeric()) {
      return Figure.Axis.ofWords(inWords(), words());
    }
    Spread range = results.spread(row -> spread(row).median());
    boolean isCounted =
        !isSize()
            && range.greatest() - range.least() < MOST_COUNTED
            && results.valuesIfPresent(key).stream().allMatch(cell -> cell.matches("-?\\d+"));
    return isCounted
        ? Figure.Axis.counting(inWords())
        : Figure.Axis.log(inWords() + (isSize() ? " in MiB" : ""));
  }

  /** Returns the function that gives a row's place on the {@link #axis}, or NaN. */
  Function<Row, Spread> place() {
    if (isNumeric()) {
      return row -> spread(row).dividedBy(isSize() ? Sizes.MIB : 1.0);
    }
    List<String> words = words();
    return row -> Spread.of(row.text(key).isEmpty() ? Double.NaN : words.indexOf(row.text(key)));
  }

  private List<String> words() {
    return List.copyOf(results.valuesIfPresent(key));
  }
}
