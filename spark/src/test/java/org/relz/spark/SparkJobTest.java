package org.relz.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.parsers.Texts;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SparkJobTest {
  private final JavaSparkContext spark = Submission.start("local[2]", Submission.JAVA);

  @AfterAll
  void stop() {
    spark.close();
  }

  @Test
  void rangesOfAnySizeGiveThePhrasesOfOneMachine(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int length = random.nextInt(400);
      Files.write(
          folder.resolve("text"),
          Texts.make(length, 1 + random.nextInt(6), 0.1 * random.nextInt(3), random.nextLong()));
      int ell = random.nextInt(1 + length / 3);
      Submission.run(
              spark,
              folder,
              "-f -l " + ell + " --range-size " + (length / 12 + 1 + random.nextInt(50)))
          .assertSameAsRelz(ell);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0, 0, 5",
    "a, 1, 9, 5",
    "ab, 3, 2, 1",
    "a, 3000, 97, 500",
    "abc, 1000, 100, 301",
    "a, 3000, 1000, 150",
    "ab, 150000, 70001, 50000"
  })
  void soDoTextsWhoseParsesNeverMeet(
      String period, int copies, int ell, int range, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("text"), period.repeat(copies));
    Submission.run(spark, folder, "-l " + ell + " --range-size " + range).assertSameAsRelz(ell);
  }

  @Test
  void namesMayHoldAColon(@TempDir Path root) throws IOException {
    Path folder = Files.createDirectory(root.resolve("12:30"));
    Path text = Files.writeString(folder.resolve("chr1:1-99 %41#?.fa"), "abc".repeat(33));
    Path phrases = Files.writeString(folder.resolve("chr1:1-99.lz"), "old");
    Submission.run(spark, text, phrases, "-f -l 10").assertSameAsRelz(10);

    FileSystem local = FileSystem.getLocal(spark.hadoopConfiguration());
    assertThat(local.makeQualified(HadoopPaths.of("chr1:1-99")).toUri().getPath())
        .isEqualTo(Path.of("chr1:1-99").toAbsolutePath().toString());
    assertThat(HadoopPaths.of("hdfs:///a").toUri()).hasScheme("hdfs");
  }

  @Test
  void theOutputIsNoMoreReadableThanTheInput(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "abab");
    Files.setPosixFilePermissions(text, PosixFilePermissions.fromString("rw-------"));
    Submission.run(spark, folder, "-l 1").assertSameAsRelz(1);
    assertThat(Files.getPosixFilePermissions(folder.resolve("phrases")))
        .isEqualTo(Files.getPosixFilePermissions(text));
  }

  @Test
  void badInputIsRefusedAndNothingIsLost(@TempDir Path folder) throws IOException {
    assertThat(Submission.run(spark, folder, "-l 1").err()).contains("no such file");
    Files.writeString(folder.resolve("text"), "abab");
    assertThat(Submission.run(spark, folder, "--range-size 0").err())
        .contains("--range-size must be");

    assertThat(Submission.run(spark, folder, "--memory 1t").err()).contains("--driver-memory");

    Files.writeString(folder.resolve("phrases"), "old");
    assertThat(Submission.run(spark, folder, "-l 1").err()).contains("add --force");
    assertThat(folder.resolve("phrases")).hasContent("old");

    Path note = Files.writeString(folder.resolve("phrases.reference"), "2\n");
    assertThat(Submission.run(spark, folder, "-f -l 1").err()).contains("reference already exists");
    Files.delete(note);

    Files.delete(folder.resolve("phrases"));
    Files.createSymbolicLink(folder.resolve("phrases"), folder.resolve("text"));
    assertThat(Submission.run(spark, folder, "-f").err()).contains("is the input");
    assertThat(folder.resolve("text")).hasContent("abab");
    assertThat(folder.toFile().list()).hasSize(2);
  }
}
