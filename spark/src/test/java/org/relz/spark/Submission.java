package org.relz.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.relz.frontend.command.StandardStreams;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseWriter;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

/**
 * The outcome of one run of the job, by default from a folder's {@code text} to its {@code
 * phrases}.
 */
record Submission(int status, String err, Path text, Path phrases) {
  static final Map<String, String> JAVA = Map.of();
  static final Map<String, String> KRYO =
      Map.of(
          "spark.serializer",
          "org.apache.spark.serializer.KryoSerializer",
          "spark.kryo.registrationRequired",
          "true");

  static JavaSparkContext start(String master, Map<String, String> settings) {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.executor.memory", "512m")
            .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1")
            .set("spark.executor.extraClassPath", System.getProperty("java.class.path"));
    settings.forEach(conf::set);
    return SparkMain.start(conf);
  }

  static Submission run(JavaSparkContext spark, Path folder, String options) {
    return run(spark, folder.resolve("text"), folder.resolve("phrases"), options);
  }

  static Submission run(JavaSparkContext spark, Path text, Path phrases, String options) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StandardStreams console =
        new StandardStreams(
            OutputStream.nullOutputStream(), new PrintStream(err, true, UTF_8), false);
    List<String> words = new ArrayList<>(List.of(text.toString(), "-o", phrases.toString()));
    words.addAll(List.of(options.split(" ")));
    return new Submission(
        SparkMain.run(console, () -> spark, words.toArray(String[]::new)),
        err.toString(UTF_8),
        text,
        phrases);
  }

  /** Runs the job with options that the command line does not allow, such as a tiny budget. */
  static ParseResult parse(
      JavaSparkContext spark, String input, String output, long rangeSize, ParseOptions options)
      throws IOException {
    HadoopText text = HadoopText.of(input, spark.hadoopConfiguration());
    WorkFolder folder = WorkFolder.beside(output, text.path(), true, spark.hadoopConfiguration());
    try (Job job = new Job(options)) {
      return new ClusterSite(spark, text, folder, rangeSize, job).parse(PhraseFormat.U64, true);
    }
  }

  /** Returns the phrase file that one machine writes. */
  static byte[] phrasesOf(Text text, ParseOptions options) throws IOException {
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    PhraseWriter writer = new PhraseWriter(expected, PhraseFormat.U64);
    Parsers.relz().parse(text, options, writer);
    writer.flush();
    return expected.toByteArray();
  }

  /**
   * Checks that the output is that of one machine, byte for byte, and that nothing else is left.
   */
  void assertSameAsRelz(long ell) throws IOException {
    assertThat(status).as(err).isZero();
    byte[] expected = phrasesOf(Text.of(text), ParseOptions.defaults().withReferenceSize(ell));
    assertThat(Arrays.mismatch(Files.readAllBytes(phrases), expected)).isEqualTo(-1);
    assertThat(text.resolveSibling("").toFile().listFiles())
        .containsExactlyInAnyOrder(text.toFile(), phrases.toFile());
  }
}
