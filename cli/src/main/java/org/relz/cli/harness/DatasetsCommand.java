package org.relz.cli.harness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.DatasetStore;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.Sizes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "List the datasets, or fetch them into the cache.")
public final class DatasetsCommand implements Callable<Integer> {
  private enum Action {
    LIST,
    FETCH
  }

  @Parameters(index = "0", paramLabel = "list|fetch", description = "What to do.")
  String action = "";

  @Parameters(index = "1..*", paramLabel = "NAME", description = "The same as --dataset NAME.")
  List<String> names = new ArrayList<>();

  @Mixin DatasetOptions datasets = new DatasetOptions();

  private final Console console;

  public DatasetsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    datasets.named.addAll(names);
    console.print(
        Names.choose("action", action, Action.values()) == Action.LIST
            ? list()
            : fetch().aligned());
    return 0;
  }

  /** Returns a table of the datasets, followed by the credit and terms of those that have any. */
  private String list() throws IOException {
    boolean everything =
        datasets.named.isEmpty() && datasets.suite.isEmpty() && !datasets.unpack && !datasets.fasta;
    DatasetStore store = datasets.store(console);
    StringBuilder credits = new StringBuilder();
    List<Row> rows = new ArrayList<>();
    for (Dataset dataset : everything ? datasets.readCatalog().all() : datasets.chosen()) {
      rows.add(
          Row.empty()
              .with("name", dataset.name())
              .with("suites", String.join(",", dataset.suites()))
              .with("size", dataset.size().map(Sizes::format).orElse("?"))
              .with("ready", store.isReady(dataset) ? "yes" : "no")
              .with("role", dataset.role()));
      if (!dataset.credit().isEmpty()) {
        credits.append(dataset.name()).append(": ").append(dataset.credit()).append('\n');
      }
    }
    return new Table(List.of("name", "suites", "size", "ready", "role"), rows).aligned()
        + (credits.isEmpty() ? "" : "\nCredit and terms:\n" + credits);
  }

  private Table fetch() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (DatasetFile data : datasets.fetch(dataset -> true, console)) {
      rows.add(
          Row.empty()
              .with("name", data.name())
              .with("size", data.size())
              .with("sha256", data.sha256())
              .with("file", data.file().toString()));
    }
    return new Table(List.of("name", "size", "sha256", "file"), rows);
  }
}
