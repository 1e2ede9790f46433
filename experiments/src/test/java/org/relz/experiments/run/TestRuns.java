package org.relz.experiments.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.DatasetStore;
import org.relz.experiments.tables.Table;
import org.relz.frontend.algorithms.Algorithms;

/** Runs one experiment with the built-in algorithms, for the tests of experiments. */
public final class TestRuns {
  private TestRuns() {}

  /**
   * Returns the experiment's rows, as they are read back from its CSV file in the folder.
   *
   * @param algorithms the names of the algorithms that take part; none for all
   */
  public static Table run(
      Experiment experiment,
      Scale scale,
      List<DatasetFile> data,
      Path folder,
      Consumer<String> log,
      String... algorithms)
      throws IOException {
    Workspace workspace = new Workspace(folder, "test");
    DatasetStore store = new DatasetStore(folder.resolve("cache"), log);
    List<Subject> subjects =
        Lineup.choose(Algorithms.builtIn(), List.of(), List.of(algorithms), List.of()).subjects();
    Lineup lineup = new Lineup(Algorithms.builtIn(), subjects, List.of());
    Plan plan = new Plan(scale, lineup, Controls.NONE, false, store, log);
    workspace.measure(List.of(experiment), each -> data, plan, each -> {});
    return workspace.read(experiment);
  }
}
