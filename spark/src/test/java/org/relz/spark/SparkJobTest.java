package org.relz.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Phrases;
import org.relz.parsers.Text;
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
  void aCheckedFileIsWholeAndACompressedInputNeedsRaw(@TempDir Path folder) throws IOException {
    Path text = Files.write(folder.resolve("text.gz"), Texts.make(2000, 4, 0.1, 1));
    Path phrases = folder.resolve("phrases");
    String options = "-l 100 --range-size 300 --format checked";
    assertThat(Submission.run(spark, text, phrases, options).err()).contains("is compressed");
    assertThat(Submission.run(spark, text, phrases, options + " --raw").status()).isZero();
    try (InputStream in = Files.newInputStream(phrases)) {
      PhraseReader reader = new PhraseReader(in, PhraseFormat.CHECKED);
      assertThat(Phrases.verify(Text.of(text), reader, 0, ParseOptions.defaults()).length())
          .isEqualTo(2000);
    }
  }

  @Test
  void soDoTheLevelsOfTheRecursion(@TempDir Path folder) throws IOException {
    Random random = new Random(2);
    Path text = folder.resolve("text");
    Path phrases = folder.resolve("phrases");
    int deepest = 0;
    for (int trial = 0; trial < 8; trial++) {
      // On the periodic texts, the parses of a later level may never meet.
      byte[] unit = Texts.make(2 + random.nextInt(trial % 2 == 0 ? 60 : 9), 4, 0, trial);
      byte[] bytes = new byte[6000];
      for (int at = 0; at < bytes.length; at++) {
        boolean mutates = trial % 2 == 0 && random.nextInt(300) == 0;
        bytes[at] = at < unit.length ? unit[at] : mutates ? 9 : bytes[at - unit.length];
      }
      Files.write(text, bytes);
      ParseOptions options =
          ParseOptions.defaults()
              .withReferenceSize(trial)
              .withMemory(500 + random.nextInt(2000))
              .withMaxDepth(5);
      ParseResult result =
          Submission.parse(
              spark, text.toString(), phrases.toString(), 500 + random.nextInt(900), options);
      assertThat(phrases).hasBinaryContent(Submission.phrasesOf(Text.of(text), options));
      assertThat(result.levels())
          .isEqualTo(Parsers.relz().parse(Text.of(text), options, PhraseSink.discard()).levels());
      deepest = Math.max(deepest, result.levels().size());
    }
    assertThat(deepest).isGreaterThan(3);
  }

  /** Notes all stages and notices, and fails at one stage. */
  private record Recorder(List<String> heard, String fatal) implements ParseListener {
    @Override
    public void stage(String name, long total) {
      heard.add(name);
      if (name.equals(fatal)) {
        throw new IllegalStateException("on purpose");
      }
    }

    @Override
    public void notice(String message) {
      heard.add(message);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'RLZ of phrases, level 3', 2000, resuming after level 2",
    "writing the output, 2000, resuming after level 3",
    "'RLZ of phrases, level 3', 2001, starting anew"
  })
  void aFailedJobGoesOnAfterItsLastLevelUnlessItsOptionsHaveChanged(
      String fatal, int memory, String notice, @TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "abracadabra!".repeat(2000));
    String phrases = folder.resolve("phrases").toString();
    ParseOptions options =
        ParseOptions.defaults().withReferenceSize(2).withMemory(2000).withMaxDepth(3);
    Recorder failing = new Recorder(new ArrayList<>(), fatal);
    assertThatThrownBy(
            () ->
                Submission.parse(
                    spark, text.toString(), phrases, 9000, options.withListener(failing)))
        .hasMessage("on purpose");
    assertThat(Path.of(phrases)).doesNotExist();

    Recorder again = new Recorder(new ArrayList<>(), "");
    Submission.parse(
        spark, text.toString(), phrases, 7000, options.withMemory(memory).withListener(again));
    assertThat(again.heard().get(0)).startsWith(notice);
    assertThat(again.heard().contains("RLZ of phrases, level 2")).isEqualTo(memory != 2000);
    assertThat(Path.of(phrases))
        .hasBinaryContent(Submission.phrasesOf(Text.of(text), options.withMemory(memory)));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text", "phrases");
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
  void jsonNeedsNothingThatTheGsonOfSpark35Lacks(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("text"), "abab");
    Submission.run(spark, folder, "-l 1 --json").assertSameAsRelz(1);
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
