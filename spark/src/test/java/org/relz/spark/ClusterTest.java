package org.relz.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.relz.parsers.Texts;

/** Runs under Kryo, since only executors in other processes deserialize the broadcast index. */
class ClusterTest {
  /**
   * Kills the executor that is the first to finish a task, and notes that another was lost with it.
   */
  private static final class Killer extends SparkListener {
    final AtomicBoolean killed = new AtomicBoolean();
    final AtomicBoolean taskWasLost = new AtomicBoolean();

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      if (end.taskInfo().failed()) {
        taskWasLost.set(true);
      } else if (!killed.getAndSet(true)) {
        // Its command line is too long for the system to give whole, but its folder has its number.
        ProcessHandle.current()
            .children()
            .filter(child -> folderOf(child).endsWith(end.taskInfo().executorId()))
            .forEach(ProcessHandle::destroyForcibly);
      }
    }

    private static Path folderOf(ProcessHandle process) {
      try {
        return Path.of("/proc/" + process.pid() + "/cwd").toRealPath();
      } catch (IOException ended) {
        return Path.of("");
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void executorProcessesGiveThePhrasesOfOneMachineEvenIfOneIsKilled(@TempDir Path folder)
      throws IOException {
    // A worker wants this folder, though the executors get their classes from the test's own path.
    Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
    try (JavaSparkContext spark = Submission.start("local-cluster[2,1,512]", Submission.KRYO)) {
      Killer killer = new Killer();
      spark.sc().addSparkListener(killer);
      Files.write(folder.resolve("text"), Texts.make(3_000_000, 4, 0.05, 1));
      Submission.run(spark, folder, "-l 100000 --range-size 100000").assertSameAsRelz(100_000);
      assertThat(killer.taskWasLost).isTrue();

      Files.writeString(folder.resolve("text"), "abc".repeat(100_000));
      Submission.run(spark, folder, "-f -l 1000 --range-size 50000").assertSameAsRelz(1000);

      Files.write(folder.resolve("text"), new byte[10_000_000]);
      assertThat(Submission.run(spark, folder, "-f -l 9MB").err())
          .contains("needs --executor-memory 632m");
      Submission.run(spark, folder, "-f").assertSameAsRelz(8 << 20);
    }
  }
}
