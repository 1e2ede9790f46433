package org.relz.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class InterruptedJobTest {
  private static final String TEXT = "abracadabra!".repeat(2000);
  private static final ParseOptions OPTIONS =
      ParseOptions.defaults().withReferenceSize(2).withMemory(2000).withMaxDepth(3);

  private final JavaSparkContext spark = Submission.start("local[2]", Submission.JAVA);

  @AfterAll
  void stop() {
    spark.close();
  }

  private interface Action {
    void run() throws IOException;
  }

  /** Parses the folder's {@code text} to its {@code phrases}, and acts as one stage begins. */
  private static void parse(JavaSparkContext spark, Path folder, String stage, Action action)
      throws IOException {
    ParseListener listener =
        new ParseListener() {
          @Override
          public void stage(String name, long total) {
            try {
              if (name.equals(stage)) {
                action.run();
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    Submission.parse(
        spark, folder + "/text", folder + "/phrases", 9000, OPTIONS.withListener(listener));
  }

  /** A driver that stops in the middle of level 3, and waits to be killed. */
  static final class Driver {
    private Driver() {}

    public static void main(String[] args) throws IOException {
      parse(
          Submission.start("local", Submission.JAVA),
          Path.of(args[0]),
          "RLZ of phrases, level 3",
          () -> {
            System.out.println("waiting");
            System.in.readAllBytes();
          });
    }
  }

  private WorkFolder begin(Path text) throws IOException {
    return WorkFolder.beside(
        text.resolveSibling("phrases").toString(),
        HadoopPaths.of("file:" + text),
        true,
        spark.hadoopConfiguration());
  }

  /** Runs a job to its end, checks its output, and returns the parts of the work that it did. */
  private List<String> finish(WorkFolder work, Path text) throws IOException {
    try (Job job = new Job(OPTIONS)) {
      HadoopText input = HadoopText.of(text.toString(), spark.hadoopConfiguration());
      ClusterSite site = new ClusterSite(spark, input, work, 7000, job);
      site.parse(PhraseFormat.U64, true);
      assertThat(text.resolveSibling("phrases"))
          .hasBinaryContent(Submission.phrasesOf(Text.of(text), OPTIONS));
      return site.log().parts().stream().map(WorkLog.Part::name).toList();
    }
  }

  @Test
  void aJobResumesAfterItsDriverIsKilled(@TempDir Path folder, @TempDir Path temp)
      throws IOException, InterruptedException {
    Path text = Files.writeString(folder.resolve("text"), TEXT);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-Djava.io.tmpdir=" + temp, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Driver.class.getName(), folder.toString()));
    Process driver = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      assertThat(driver.inputReader().lines().anyMatch("waiting"::equals)).isTrue();
    } finally {
      driver.destroyForcibly().waitFor();
    }
    assertThat(folder.resolve("phrases")).doesNotExist();

    assertThat(finish(begin(text), text)).containsExactly("level 3", "output");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text", "phrases");
  }

  @ParameterizedTest
  @CsvSource({
    "RLZ on the executors, text, level 1",
    "'RLZ of phrases, level 3', text, level 3",
    "writing the output, text, output",
    "writing the output, other, level 1"
  })
  void aLaterJobWithTheSameOutputTakesOver(
      String stage, String input, String firstPart, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("text"), TEXT);
    Files.writeString(folder.resolve("other"), TEXT.replace('r', 'a'));
    List<WorkFolder> later = new ArrayList<>();
    assertThatThrownBy(
            () -> parse(spark, folder, stage, () -> later.add(begin(folder.resolve(input)))))
        .hasMessageContaining("has taken over");
    assertThat(folder.resolve("phrases")).doesNotExist();

    assertThat(finish(later.get(0), folder.resolve(input))).startsWith(firstPart);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text", "other", "phrases");
  }

  @Test
  void aDriverThatIsOutOfMemoryAdvisesALargerHeap(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("text"), TEXT);
    Action failing =
        () -> {
          throw new OutOfMemoryError();
        };
    assertThatThrownBy(() -> parse(spark, folder, "broadcasting the index", failing))
        .hasMessageEndingWith("a larger --driver-memory");
    assertThat(folder.toFile().list()).containsExactly("text");
  }
}
