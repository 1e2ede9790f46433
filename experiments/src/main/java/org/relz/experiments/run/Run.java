package org.relz.experiments.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.tables.Row;

/** What an experiment works with: its data, and a place for its rows. */
public final class Run {
  private final List<DatasetFile> datasets;
  private final List<Program> programs;
  private final Consumer<String> log;
  private final List<Row> rows = new ArrayList<>();

  Run(List<DatasetFile> datasets, List<Program> programs, Consumer<String> log) {
    this.programs = programs;
    this.datasets = datasets;
    this.log = log;
  }

  public List<DatasetFile> datasets() {
    return datasets;
  }

  /** Returns the user's external programs of a kind. */
  public List<Program> programs(Program.Kind kind) {
    return programs.stream().filter(program -> program.kind() == kind).toList();
  }

  public void log(String message) {
    log.accept(message);
  }

  public void add(Row row) {
    rows.add(row);
  }

  List<Row> rows() {
    return rows;
  }
}
