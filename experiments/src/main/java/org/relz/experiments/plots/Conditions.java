package org.relz.experiments.plots;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.command.Budget;

/**
 * Tells apart the rows of one algorithm that were measured under different conditions, so that they
 * never share a line. A row's <i>condition</i> is a few words, such as "2 threads", in a cell that
 * exists only while the results are drawn. It names only what differs among the rows.
 */
public final class Conditions {
  private static final String COLUMN = "condition";

  private Conditions() {}

  /** Gives each row its condition, from its threads, its budget and its kind of machine. */
  public static Table mark(Table results) {
    List<String> machines = machines(results);
    boolean severalThreads = results.valuesIfPresent("threads").size() > 1;
    // The budget of a suite may differ by dataset, but datasets never share a line anyway.
    boolean severalBudgets =
        results.groupBy(row -> row.textIfPresent("dataset")).values().stream()
            .anyMatch(rows -> rows.valuesIfPresent("budget").size() > 1);
    return results.map(
        row -> {
          String threads = row.textIfPresent("threads");
          int machine = machines.indexOf(row.textIfPresent("machine"));
          Row marked = row;
          if (severalThreads && !threads.isEmpty()) {
            marked = add(marked, threads + (threads.equals("1") ? " thread" : " threads"));
          }
          if (severalBudgets && Double.isFinite(budget(row))) {
            marked = add(marked, "budget " + Cells.mebibytes(budget(row)) + " MiB");
          }
          return machines.size() > 1 && machine >= 0
              ? add(marked, "machine " + (machine + 1))
              : marked;
        });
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
