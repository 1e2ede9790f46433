package org.relz.experiments.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relz.experiments.paper.Ratios;
import org.relz.experiments.plots.Chart;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.plots.Quantity;
import org.relz.experiments.run.View;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.UsageException;

/**
 * The figure and the table that {@code relz plot NAME} makes of columns that the user names. A
 * column that the user has not named is empty.
 *
 * @param experiment starts the names of the files
 */
public record OwnQuestion(String experiment, String x, String y, String series, String table)
    implements View {
  private static final String SPEEDUP = Column.SPEEDUP.key();
  private static final Set<String> GREATER_IS_BETTER = Set.of(SPEEDUP, "n_over_z");
  private static final Set<String> COUNTS = Set.of("phrases", "ratio");
  private static final Set<String> OWN_COUNTS = Set.of("own_phrases", "own_ratio");

  /**
   * Returns the column that a user means, in any letter case. An option's column also goes by the
   * option's name.
   */
  public static String column(String typed, Table results) {
    Table all = withDerived(results);
    List<String> columns =
        all.columns().stream().filter(column -> !all.valuesIfPresent(column).isEmpty()).toList();
    String name = typed.strip().toLowerCase(Locale.ROOT);
    if (name.equals(SPEEDUP) && !columns.contains(name)) {
      throw new UsageException(
          "a speed-up needs times on several numbers of threads; measure with --threads 1,2");
    }
    return Stream.of(name, AlgorithmColumns.OPTION_PREFIX + name, name.replace('-', '_'))
        .filter(columns::contains)
        .findFirst()
        .orElseGet(() -> Names.choose("column", typed, columns, Function.identity()));
  }

  /** Adds the speed-ups, and gives each parser without a count of its own the usual one. */
  private static Table withDerived(Table results) {
    Table all = results;
    if (all.columns().contains("own_phrases")) {
      all =
          all.map(
              row ->
                  row.text("own_phrases").isEmpty()
                      ? row.with("own_phrases", row.text("phrases"))
                      : row);
    }
    if (all.valuesIfPresent("threads").size() < 2) {
      return all;
    }
    Function<Row, String> job =
        row -> row.text("dataset") + "\n" + AlgorithmColumns.nameOf(row) + Conditions.suffix(row);
    Table apart = Conditions.apart(all, "threads");
    Map<String, Table> jobs = apart.groupBy(job);
    double fewest = all.min("threads");
    Table withSpeedup =
        apart.map(
            row -> {
              double base =
                  requireNonNull(jobs.get(job.apply(row)))
                      .where(other -> other.number("threads") == fewest)
                      .spread(other -> Column.SECONDS.spread(other).median())
                      .median();
              Spread time = Column.SECONDS.spread(row);
              return row.with(
                  new Spread(base / time.median(), base / time.greatest(), base / time.least())
                      .cells(SPEEDUP));
            });
    return withSpeedup.followedBy(new Table(List.of(SPEEDUP), List.of()));
  }

  @Override
  public List<Figure> figures(Table measured) {
    if (x.isEmpty()) {
      return List.of();
    }
    Table results = withDerived(measured);
    String by = series.isEmpty() ? AlgorithmColumns.nameColumn(results).orElse("dataset") : series;
    Chart chart = new Chart(results.where("status", "ok", "unchecked"), x, y, by);
    List<List<Figure.Panel>> panels =
        by.equals("dataset")
            ? List.of(List.of(chart.panel("", chart.rows())))
            : chart.rows().groupBy("dataset").values().stream()
                .map(rows -> List.of(chart.panel(rows)))
                .toList();
    String caption =
        String.join(
            " ", chart.caption(), about(measured, List.of(x, y)), Cells.aboutUnfinished(results));
    return List.of(new Figure(fileName(y, "by", x, series), chart.title(), caption, panels));
  }

  /** Returns a line for each algorithm and setting, and a column for each dataset. */
  @Override
  public List<Sheet> sheets(Table measured) {
    if (table.isEmpty()) {
      return List.of();
    }
    Map<String, Table> datasets = measured.groupBy("dataset");
    Table longest =
        measured.where(
            row -> row.number("n") == requireNonNull(datasets.get(row.text("dataset"))).max("n"));
    Table results = Conditions.apart(withDerived(longest), "");
    Quantity quantity = new Quantity(table, results);
    if (!quantity.isNumeric()) {
      throw new UsageException("--table needs a column of numbers, and " + table + " has words");
    }
    Optional<String> nameColumn = AlgorithmColumns.nameColumn(results);
    Function<Row, String> label =
        row -> nameColumn.map(column -> Curves.label(row, column)).orElse(quantity.heading());
    // The trailing space keeps this heading apart from the name of any dataset.
    String heading = "Algorithm ";
    List<Row> lines = new ArrayList<>();
    for (Map.Entry<String, Table> algorithm : results.groupBy(label).entrySet()) {
      boolean unverified = algorithm.getValue().rows().stream().anyMatch(Curves::isUnverified);
      Row line = Row.empty().with(heading, algorithm.getKey() + (unverified ? ", unverified" : ""));
      for (String dataset : datasets.keySet()) {
        Collection<Table> rivals = results.where("dataset", dataset).groupBy(label).values();
        line =
            withCell(
                line, dataset, algorithm.getValue().where("dataset", dataset), rivals, quantity);
      }
      lines.add(line);
    }
    if (results.columns().containsAll(List.of("algorithm", "z"))
        && (COUNTS.contains(table) || OWN_COUNTS.contains(table))) {
      Row z = Row.empty().with(heading, "z");
      for (String dataset : datasets.keySet()) {
        z = z.with(dataset, Column.Z.format(results.where("dataset", dataset).max("z")));
      }
      lines.add(z);
    }
    String caption =
        "%s, with the %s of each dataset in bold. %s %s"
            .formatted(
                quantity.heading(),
                GREATER_IS_BETTER.contains(table) ? "greatest" : "least",
                longest.rows().size() < measured.rows().size()
                    ? "Only the longest prefix is shown."
                    : "",
                about(longest, List.of(table)));
    List<String> columns = Stream.concat(Stream.of(heading), datasets.keySet().stream()).toList();
    return List.of(new Sheet(fileName(table), caption, new Table(columns, lines), true));
  }

  /**
   * Adds the cell of one algorithm's rows on a dataset. Times are compared only with those from the
   * same kind of machine.
   */
  private Row withCell(
      Row line, String dataset, Table own, Collection<Table> rivals, Quantity quantity) {
    if (own.rows().isEmpty()) {
      return line.with(dataset, "");
    }
    Spread value = spread(own, quantity);
    if (Double.isNaN(value.median())) {
      return line.with(dataset, own.first().text("status").replaceAll("^(ok|unchecked)$", ""));
    }
    int sign = GREATER_IS_BETTER.contains(table) ? -1 : 1;
    boolean isBeaten =
        rivals.stream()
            .filter(
                rival -> rival.valuesIfPresent("machine").equals(own.valuesIfPresent("machine")))
            .anyMatch(rival -> sign * spread(rival, quantity).median() < sign * value.median());
    Row filled = line.with(dataset, value.format(quantity::format));
    return isBeaten ? filled : Table.inBold(filled, dataset);
  }

  /** Returns the spread over the runs of one job, or over several seeds. */
  private static Spread spread(Table rows, Quantity quantity) {
    Table finished = rows.where("status", "ok", "unchecked");
    return finished.rows().size() == 1
        ? quantity.spread(finished.first())
        : finished.spread(row -> quantity.spread(row).median());
  }

  /** Says what the numbers of some columns are. */
  private static String about(Table results, List<String> columns) {
    List<String> sentences = new ArrayList<>();
    if (columns.contains(SPEEDUP)) {
      sentences.add(
          "A speed-up is the median time with --threads %s, divided by the job's own."
              .formatted(Cells.fixed(results.min("threads"), 0)));
    }
    if (columns.stream().anyMatch(column -> column.matches("(restore_)?seconds|" + SPEEDUP))) {
      sentences.add(Cells.aboutTimes(results));
    }
    if (results.columns().contains("algorithm")) {
      if (columns.stream().anyMatch(OWN_COUNTS::contains)) {
        sentences.add(Ratios.about(results));
      } else if (columns.stream().anyMatch(COUNTS::contains)) {
        sentences.add("Each copy and each literal counts as a phrase.");
      }
    }
    return String.join(" ", sentences);
  }

  private String fileName(String... words) {
    String name =
        experiment + " " + String.join(" ", words).replace(AlgorithmColumns.OPTION_PREFIX, "");
    return name.strip().replaceAll("[^a-z0-9]+", "-");
  }
}
