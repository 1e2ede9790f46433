package org.relz.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.relz.cli.Console;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseWriter;
import org.relz.parsers.Text;

/**
 * The outcome of one run of the job, from the file {@code text} of a folder to its file {@code
 * phrases}.
 */
record Submission(int status, String err, Path folder) {
  static JavaSparkContext start(String master) {
    return new JavaSparkContext(
        new SparkConf()
            .setMaster(master)
            .setAppName("test")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.executor.memory", "512m")
            .set("spark.executor.extraClassPath", System.getProperty("java.class.path")));
  }

  static Submission run(JavaSparkContext spark, Path folder, String options) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            false);
    List<String> words =
        new ArrayList<>(
            List.of(folder.resolve("text").toString(), "-o", folder.resolve("phrases").toString()));
    words.addAll(List.of(options.split(" ")));
    return new Submission(
        SparkMain.run(console, () -> spark, words.toArray(String[]::new)),
        err.toString(UTF_8),
        folder);
  }

  /**
   * Checks that the output is that of one machine, byte for byte, and that nothing else is left.
   */
  void assertSameAsRelz(long ell) throws IOException {
    assertThat(status).as(err).isZero();
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    PhraseWriter writer = new PhraseWriter(expected, PhraseFormat.U64);
    Parsers.relz()
        .parse(
            Text.of(folder.resolve("text")),
            ParseOptions.defaults().withReferenceSize(ell),
            writer);
    writer.flush();
    assertThat(
            Arrays.mismatch(Files.readAllBytes(folder.resolve("phrases")), expected.toByteArray()))
        .isEqualTo(-1);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text", "phrases");
  }
}
