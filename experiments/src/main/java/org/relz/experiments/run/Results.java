package org.relz.experiments.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.relz.experiments.measure.Environment;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;

/**
 * The two CSV files of an experiment as they are saved, and the rules by which the results of runs
 * add up.
 */
record Results(Table rows, Table provenance) {
  private static final Table NO_TABLE = new Table(List.of(), List.of());
  static final Results NONE = new Results(NO_TABLE, NO_TABLE);

  private static final List<String> RUN_COLUMNS =
      List.of("dataset", "code", "jdk", "cpu", "cores", "options", "sweep", "shard");

  static Results read(Workspace workspace, Experiment experiment) throws IOException {
    Results saved =
        new Results(
            readIfThere(workspace.csv(experiment)), readIfThere(workspace.provenance(experiment)));
    return new Spellings(saved).apply(saved);
  }

  private static Table readIfThere(Path file) throws IOException {
    return Files.exists(file) ? Csv.read(file) : NO_TABLE;
  }

  void write(Workspace workspace, Experiment experiment) throws IOException {
    Csv.write(provenance.withoutEmpty("shard"), workspace.provenance(experiment));
    // A cut within the last cell of a file cannot be seen, so that cell holds no measurement.
    List<String> columns =
        rows.columns().stream()
            .sorted(Comparator.comparing(AlgorithmColumns.LINE_STYLE::equals))
            .toList();
    Csv.write(new Table(columns, rows.rows()), workspace.csv(experiment));
  }

  /** Returns these results and newer ones. A newer row replaces an older one of the same job. */
  Results followedBy(Results newer) {
    Spellings spellings = new Spellings(this, newer);
    return spellings.apply(this).plus(spellings.apply(newer));
  }

  private Results plus(Results newer) {
    // Rows with the same key differ only in an ℓ that the experiment chose.
    Function<Row, String> job = row -> key(row, Column.OF_JOB) + AlgorithmColumns.nameOf(row);
    Function<Row, String> run =
        row ->
            key(row, RUN_COLUMNS) + row.textIfPresent("plugins").replaceAll(" \\p{XDigit}{64}", "");
    // A shard has only some of the ℓ of an experiment, and a whole run has all.
    boolean isShard = !newer.rows.valuesIfPresent("job").isEmpty();
    Table all = replacing(rows, newer.rows, job, (old, now) -> !isShard || ellsAgree(old, now));
    List<String> datasets =
        List.copyOf(
            provenance.followedBy(newer.provenance).followedBy(all).valuesIfPresent("dataset"));
    Comparator<Row> byDataset =
        Comparator.comparingInt(row -> datasets.indexOf(row.text("dataset")));
    Set<String> changed = newer.provenance.valuesIfPresent("dataset");
    Table runs =
        replacing(provenance, newer.provenance, run, (old, now) -> true)
            .map(row -> changed.contains(row.text("dataset")) ? withExtent(row, all) : row);
    return new Results(
        all.sorted(byDataset.thenComparingDouble(row -> row.numberIfPresent("job"))),
        runs.followedBy(new Table(List.of("rows", "columns"), List.of())).sorted(byDataset));
  }

  /** A parser that chooses its own ℓ has none in the row of a job that did not finish. */
  private static boolean ellsAgree(Row one, Row other) {
    return new Table(List.of(), List.of(one, other)).valuesIfPresent("ell").size() < 2;
  }

  /** Records how many rows a run's dataset has, and in which columns, so that a loss shows. */
  private static Row withExtent(Row run, Table rows) {
    return run.with("rows", rows.where("dataset", run.text("dataset")).rows().size())
        .with(
            "columns",
            rows.columns().stream()
                .filter(column -> column.matches("\\S+"))
                .collect(Collectors.joining(" ")));
  }

  private static String key(Row row, List<String> columns) {
    return columns.stream().map(row::textIfPresent).collect(Collectors.joining("\n", "\n", "\n"));
  }

  /** Drops each older row for which a newer one has the same key and passes {@code replaces}. */
  private static Table replacing(
      Table older, Table newer, Function<Row, String> key, BiPredicate<Row, Row> replaces) {
    Map<String, Table> byKey = newer.groupBy(key);
    return new Table(newer.columns(), List.of())
        .followedBy(
            older.where(
                row ->
                    byKey.getOrDefault(key.apply(row), NO_TABLE).rows().stream()
                        .noneMatch(other -> replaces.test(row, other))))
        .followedBy(newer);
  }

  /**
   * Leaves out each dataset that a newer run has measured with other data or other code, since the
   * two must not share a curve. {@code log} is told of each. Rows that no run has recorded, such as
   * the counts that a fresh clone comes with, are left out without a word.
   */
  Results comparableWith(Results newer, Consumer<String> log) {
    Set<String> outdated = new HashSet<>();
    for (Row now : newer.provenance.rows()) {
      String dataset = now.text("dataset");
      Table before = provenance.where("dataset", dataset);
      boolean sameData = before.valuesIfPresent("sha256").equals(Set.of(now.text("sha256")));
      boolean sameCode = before.valuesIfPresent("code").equals(Set.of(now.text("code")));
      if (!(sameData && sameCode)
          && outdated.add(dataset)
          && !before.rows().isEmpty()
          && !rows.where("dataset", dataset).rows().isEmpty()) {
        log.accept(
            "replacing the earlier rows of %s, which come from other %s"
                .formatted(dataset, sameData ? "code" : "data"));
      }
    }
    Predicate<Row> isKept = row -> !outdated.contains(row.text("dataset"));
    return new Results(rows.where(isKept), provenance.where(isKept));
  }

  /**
   * Gives each timed row the machine that the provenance has for its dataset, if it has just one.
   */
  Results withMachines() {
    if (!rows.columns().contains("peak_bytes")) {
      return this;
    }
    Table named =
        rows.map(
            row -> {
              Set<String> machines =
                  provenance
                      .where("dataset", row.text("dataset"))
                      .groupBy(
                          run ->
                              Environment.machine(
                                  run.text("cpu"), run.text("cores"), run.text("jdk")))
                      .keySet();
              return machines.size() == 1 ? row.with("machine", machines.iterator().next()) : row;
            });
    return new Results(named.followedBy(new Table(List.of("machine"), List.of())), provenance);
  }
}
