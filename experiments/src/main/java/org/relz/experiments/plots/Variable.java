package org.relz.experiments.plots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;

/**
 * Something that the user or an experiment sets for a job, and may sweep.
 *
 * @param name its name in a legend
 * @param columns those that hold it; its values are in the order of the first that is filled
 * @param value its value in a row, as it labels a point; empty if the row has none
 * @param words turns a value into the words that follow an algorithm's name
 */
record Variable(
    String name, List<String> columns, Function<Row, String> value, UnaryOperator<String> words) {
  static final Variable THREADS =
      plain("threads", "threads", count -> count + (count.equals("1") ? " thread" : " threads"));
  static final Variable BUDGET =
      new Variable(
          "budget", List.of("budget", "limit_bytes"), Variable::budget, size -> "budget " + size);
  static final Variable ELL =
      new Variable(
          "ℓ", List.of("ell", "ell_option", "tenths"), Variable::ell, size -> "ℓ = " + size);

  /** Returns the variables that some results may have. A curve follows the first that is swept. */
  static List<Variable> of(Table results) {
    List<Variable> all = new ArrayList<>(List.of(size("n", "n")));
    results.columns().stream()
        .filter(column -> column.startsWith(AlgorithmColumns.OPTION_PREFIX))
        .map(
            column ->
                plain(
                    column.substring(AlgorithmColumns.OPTION_PREFIX.length()),
                    column,
                    value -> value))
        .forEach(all::add);
    all.add(plain("sampling", "one_in", value -> "sampling " + value));
    all.add(plain("height", "height_bound", value -> "height " + value));
    all.addAll(List.of(size("RAM", "ram_bytes"), BUDGET, ELL, THREADS));
    all.add(plain("reference", "reference", value -> value));
    return all;
  }

  private static Variable plain(String name, String column, UnaryOperator<String> words) {
    return new Variable(name, List.of(column), row -> row.textIfPresent(column), words);
  }

  private static Variable size(String name, String column) {
    return new Variable(
        name,
        List.of(column),
        row -> Cells.size(row.numberIfPresent(column)),
        size -> name + " = " + size);
  }

  private static String budget(Row row) {
    return Double.isNaN(Conditions.budget(row))
        ? ""
        : Cells.mebibytes(Conditions.budget(row)) + " MiB";
  }

  /** Returns ℓ as the user wrote it, or else as a share of the text. */
  private static String ell(Row row) {
    double percent = 100 * row.numberIfPresent("ell") / row.numberIfPresent("n");
    return !row.textIfPresent("ell_option").isEmpty() || !Double.isFinite(percent)
        ? row.textIfPresent("ell_option")
        : new BigDecimal(percent, new MathContext(2)).stripTrailingZeros().toPlainString() + "%";
  }

  /** An option is a part of an algorithm's name, where the other variables follow that name. */
  boolean isOption() {
    return columns.get(0).startsWith(AlgorithmColumns.OPTION_PREFIX);
  }

  /** Returns the place of a row's value among the others; NaN if it is a word. */
  double order(Row row) {
    return Row.numberOrNaN(
        columns.stream()
            .map(row::textIfPresent)
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .orElse(""));
  }

  /**
   * Tells whether it takes several values in an algorithm's rows while the others stay the same. ℓ
   * need not stay the same, since a parser may choose it by the other variables.
   */
  boolean isSwept(Table rows, List<Variable> all) {
    Function<Row, String> others =
        row ->
            all.stream()
                .filter(other -> !other.equals(this) && !other.equals(ELL))
                .map(other -> other.value.apply(row))
                .collect(Collectors.joining("\n", row.textIfPresent("dataset") + "\n", ""));
    return rows.groupBy(others).values().stream().anyMatch(this::differsIn);
  }

  boolean differsIn(Table rows) {
    return rows.rows().stream().map(value).filter(each -> !each.isEmpty()).distinct().count() > 1;
  }
}
