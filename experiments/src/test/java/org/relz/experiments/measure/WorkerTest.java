package org.relz.experiments.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;

class WorkerTest {
  private static final Duration LONG = Duration.ofMinutes(1);

  /** A worker that answers with the task that it has received, or halts if that has no budget. */
  public static final class Echo {
    public static void main(String[] args) throws IOException, InterruptedException {
      Worker.serve(
          Task.class,
          task -> {
            if (task.budget().isEmpty()) {
              Runtime.getRuntime().halt(7);
            }
            System.out.println("what an algorithm prints");
            return Measurement.of(Status.OK, task.toString());
          });
    }
  }

  @Test
  void aTaskAndItsAnswerTravelUnchangedAndACrashIsReported() throws IOException {
    Path file = Path.of("a \"quoted\"\nname");
    Task task = Task.parse(new DatasetFile(Dataset.ofPath(file), file, Long.MAX_VALUE, ""), "ℓ=\\");
    try (Worker worker = new Worker(Echo.class, List.of("-Xlog:gc"))) {
      assertThat(worker.ask(task.withBudget(0), LONG))
          .isEqualTo(Measurement.of(Status.OK, task.withBudget(0).toString()));
      assertThat(worker.ask(task, LONG))
          .isEqualTo(Measurement.of(Status.FAILED, "the process ended with status 7"));
    }
  }
}
