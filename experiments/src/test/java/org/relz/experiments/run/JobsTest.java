package org.relz.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.DatasetStore;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.files.Sha256;

/** The jobs that a sweep makes, and the rows that they leave. Nothing is measured. */
class JobsTest {
  @TempDir Path folder;

  private final List<Task> tasks = new ArrayList<>();
  private final List<String> log = new ArrayList<>();

  private final class Swept extends Experiment {
    private final UnaryOperator<Sweep> variables;

    Swept(UnaryOperator<Sweep> variables) {
      super("swept", "", "", "", Columns.USUAL.and(Column.ALGORITHM, Column.ONE_IN));
      this.variables = variables;
    }

    @Override
    public void run(Run run) throws IOException {
      for (Subject parser : run.parsers(any -> true)) {
        variables
            .apply(run.sweep(run.datasets().get(0), parser))
            .forEach(
                job -> {
                  tasks.add(job.task());
                  job.add(Measurement.of(Status.OK, ""), Row.empty());
                });
      }
    }

    @Override
    public List<Sheet> sheets(Table results) {
      return List.of();
    }
  }

  private Table run(UnaryOperator<Sweep> variables, List<String> options, String... parsers)
      throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "ab".repeat(50));
    DatasetFile data = new DatasetFile(Dataset.ofPath(file), file, 100, Sha256.of(file));
    Lineup lineup = Lineup.choose(Algorithms.builtIn(), List.of(), List.of(parsers), options);
    DatasetStore store = new DatasetStore(folder.resolve("cache"), log::add);
    Plan plan = new Plan(Scale.of("quick"), lineup, Controls.NONE, false, store, log::add);
    Workspace workspace = new Workspace(folder, "test");
    Experiment experiment = new Swept(variables);
    workspace.measure(List.of(experiment), each -> List.of(data), plan, each -> {});
    return workspace.read(experiment);
  }

  @Test
  void aParserRunsInSmallSpaceUnlessTheUserSetsItsOption() throws IOException {
    Table rows = run(Sweep::inSmallSpace, List.of(), "lz-end", "orlbwt");
    assertThat(rows.groupBy("algorithm")).containsOnlyKeys("lz-end", "orlbwt");
    run(Sweep::inSmallSpace, List.of("in-memory=true"), "lz-end");
    assertThat(tasks)
        .map(Task::subject)
        .containsExactlyInAnyOrder("lz-end (in-memory=false)", "lz-end (in-memory=true)", "orlbwt");
  }

  @Test
  void aSweptOptionGoesIntoItsColumnAndTheUsersValuesReplaceTheUsualOnes() throws IOException {
    UnaryOperator<Sweep> sampling = sweep -> sweep.option("sampling", Column.ONE_IN, List.of(1, 2));
    run(sampling, List.of(), "lz", "relz-adaptive");
    Table rows = run(sampling, List.of("sampling=2,7"), "relz-adaptive");
    assertThat(tasks)
        .map(Task::subject)
        .containsExactly(
            "lz",
            "relz-adaptive (sampling=1)",
            "relz-adaptive (sampling=2)",
            "relz-adaptive (sampling=2)",
            "relz-adaptive (sampling=7)");
    assertThat(rows.rows())
        .map(row -> row.text("algorithm") + " " + row.text("one_in"))
        .containsExactly("lz ", "relz-adaptive 1", "relz-adaptive 2", "relz-adaptive 7");
  }

  @Test
  void theUsualBudgetGoesOnlyToAParserThatKeepsToOneAndHasNoEll() throws IOException {
    run(
        sweep -> sweep.references(List.of(10L)).budgets(1000),
        List.of(),
        "lz",
        "relz",
        "relz-adaptive");
    assertThat(tasks)
        .map(task -> task.subject() + " " + task.ell().orElse(0) + " " + task.budget().orElse(0))
        .containsExactlyInAnyOrder("lz 0 0", "relz 10 0", "relz-adaptive 0 1000");
  }

  @Test
  void rowsThatNoRunHasRecordedAreReplacedWithoutAWord() throws IOException {
    run(sweep -> sweep, List.of(), "lz");
    Files.delete(folder.resolve("results/test/swept.run.csv"));
    assertThat(run(sweep -> sweep, List.of(), "relz").groupBy("algorithm"))
        .containsOnlyKeys("relz");
    assertThat(log).isEmpty();
  }
}
