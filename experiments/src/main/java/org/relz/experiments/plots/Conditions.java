package org.relz.experiments.plots;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.command.Budget;

/**
 * Tells apart the rows of one algorithm that were measured under different conditions, so that they
 * never share a line. A row's <i>condition</i> is a few words, such as "2 threads", in a cell that
 * exists only while the results are drawn. It names only what differs among the rows.
 */
public final class Conditions {
  private static final String COLUMN = "condition";

  // On a curve through a swept variable, the row's value of that variable, and its place.
  private static final String POINT_LABEL = "point label";
  private static final String POINT_ORDER = "point order";

  private Conditions() {}

  /** Gives each row its condition, from its threads, its budget and its kind of machine. */
  public static Table mark(Table results) {
    List<Variable> differing = differing(results);
    return results.map(row -> describe(row, differing));
  }

  private static List<Variable> differing(Table results) {
    List<Variable> differing = new ArrayList<>();
    if (Variable.THREADS.differsIn(results)) {
      differing.add(Variable.THREADS);
    }
    // The budget of a suite may differ by dataset, but datasets never share a line anyway.
    if (results.groupBy(row -> row.textIfPresent("dataset")).values().stream()
        .anyMatch(Variable.BUDGET::differsIn)) {
      differing.add(Variable.BUDGET);
    }
    List<String> machines = machines(results);
    if (machines.size() > 1) {
      UnaryOperator<String> number = kind -> "machine " + (machines.indexOf(kind) + 1);
      differing.add(
          new Variable("machine", List.of("machine"), row -> row.textIfPresent("machine"), number));
    }
    return differing;
  }

  private static Row describe(Row row, Collection<Variable> variables) {
    Row described = row.with(COLUMN, "");
    for (Variable variable : variables) {
      String value = variable.value().apply(row);
      described = value.isEmpty() ? described : add(described, variable.words().apply(value));
    }
    return described;
  }

  /** Gives each row a condition that names every variable which is swept for its algorithm. */
  public static Table apart(Table results, String exceptColumn) {
    return along(results, variable -> false, "", exceptColumn);
  }

  /**
   * Makes one curve of each algorithm's values of a swept variable, which then label its points.
   * Any other variable that is swept stays in the condition.
   */
  public static Table along(Table results) {
    return along(results, "", "");
  }

  /**
   * Is like {@link #along(Table)}, for a figure with a column on its x-axis, and with another that
   * chooses the series. If the first is a variable, the curves follow that one and need no labels.
   */
  static Table along(Table results, String x, String series) {
    boolean followsX = isVariable(results, x);
    return along(results, variable -> !followsX || variable.columns().contains(x), x, series);
  }

  static boolean isVariable(Table results, String column) {
    return Variable.of(results).stream().anyMatch(variable -> variable.columns().contains(column));
  }

  private static Table along(
      Table results, Predicate<Variable> mayBeCurve, String x, String except) {
    List<Variable> all = Variable.of(results);
    List<Variable> differing = differing(results);
    Map<String, List<Variable>> swept = new HashMap<>();
    results
        .groupBy(Conditions::algorithm)
        .forEach(
            (name, rows) ->
                swept.put(name, all.stream().filter(each -> each.isSwept(rows, all)).toList()));
    return results.map(
        row -> {
          List<Variable> own = requireNonNull(swept.get(algorithm(row)));
          Optional<Variable> curve =
              own.stream()
                  .filter(mayBeCurve.and(each -> !each.columns().contains(except)))
                  .findFirst();
          Set<Variable> named = new LinkedHashSet<>(own);
          if (!row.textIfPresent("ell_option").isEmpty()) {
            named.add(Variable.ELL);
          }
          named.addAll(differing);
          named.removeIf(
              each ->
                  each.isOption()
                      || each.columns().contains(except)
                      || curve.equals(Optional.of(each)));
          Row described = AlgorithmColumns.withoutOption(describe(row, named), except);
          return curve.map(variable -> onCurve(described, variable, x)).orElse(described);
        });
  }

  /** A row that leaves the variable at its default has no known place on the curve. */
  private static Row onCurve(Row row, Variable curve, String x) {
    String value = curve.value().apply(row);
    boolean isX = curve.columns().contains(x);
    if (value.isEmpty()) {
      return isX ? add(row, "default " + curve.name()) : row;
    }
    Row placed =
        AlgorithmColumns.withoutOption(row, curve.columns().get(0))
            .with(POINT_ORDER, Double.toString(curve.order(row)));
    return isX ? placed : add(placed, "by " + curve.name()).with(POINT_LABEL, value);
  }

  private static String algorithm(Row row) {
    return Variant.named(AlgorithmColumns.nameOf(row)).algorithm();
  }

  static String pointLabel(Row row) {
    return row.textIfPresent(POINT_LABEL);
  }

  static double pointOrder(Row row) {
    return Row.numberOrNaN(row.textIfPresent(POINT_ORDER));
  }

  /** Says, for a caption, what labels the points; empty if they have no labels. */
  public static String aboutLabels(Table rows) {
    return rows.valuesIfPresent(POINT_LABEL).isEmpty()
        ? ""
        : "A curve passes through the values of the variable that the legend names, which label its points.";
  }

  /** Adds words to a row's condition. */
  public static Row add(Row row, String words) {
    return row.with(COLUMN, suffix(row) + ", " + words);
  }

  /** Returns the condition as it follows a name: empty, or starting with a comma. */
  public static String suffix(Row row) {
    return row.textIfPresent(COLUMN);
  }

  /**
   * Returns a row's budget as users know it, which bounds the whole process; NaN if it has none.
   * The column {@code budget} is the part of that which the algorithm may fill.
   */
  public static double budget(Row row) {
    double limit = row.numberIfPresent("limit_bytes");
    double working = row.numberIfPresent("budget");
    return Double.isNaN(limit) && Double.isFinite(working)
        ? Budget.withWorking((long) working).bytes()
        : limit;
  }

  /** Says, for a caption, what each machine is; empty unless there are several kinds. */
  public static String aboutMachines(Table results) {
    List<String> machines = machines(results);
    return machines.size() < 2
        ? ""
        : IntStream.range(0, machines.size())
            .mapToObj(i -> "Machine " + (i + 1) + " is " + machines.get(i) + ".")
            .collect(Collectors.joining(" "));
  }

  private static List<String> machines(Table results) {
    return results.valuesIfPresent("machine").stream().sorted().toList();
  }
}
