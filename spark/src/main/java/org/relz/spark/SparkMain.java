package org.relz.spark;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.relz.frontend.command.Commands;
import org.relz.frontend.command.FormatOption;
import org.relz.frontend.command.Json;
import org.relz.frontend.command.ParseSummary;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ReferenceOptions;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.command.StandardStreams;
import org.relz.frontend.input.CompressionFormat;
import org.relz.frontend.input.Sizes;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.run.Job;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job: {@code relz parse -a relz}, with every level on a cluster. */
@Command(
    name = "relz-spark",
    description = "Split a text into phrases by ReLZ, with every level on the executors.",
    sortOptions = false,
    usageHelpWidth = 100)
public final class SparkMain implements Callable<Integer> {
  @Parameters(paramLabel = "IN", description = "The text, on any Hadoop file system.")
  String input = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The phrase file, on a file system that all machines share.")
  String output = "";

  @Option(
      names = {"-f", "--force"},
      description = "Replace OUT if it exists.")
  boolean force;

  @Option(
      names = "--raw",
      description = "Take a .gz, .bgz, .xz, .bz2 or .zst file as the bytes it is.")
  boolean raw;

  @Mixin ReferenceOptions reference = new ReferenceOptions();
  @Mixin FormatOption format = new FormatOption();
  @Mixin ResourceOptions resources = new ResourceOptions();

  @Option(
      names = "--range-size",
      paramLabel = "SIZE",
      description = "The bytes of text for each task; 128MiB by default.")
  String rangeSize = "128MiB";

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final StandardStreams console;
  private final Supplier<JavaSparkContext> cluster;

  private SparkMain(StandardStreams console, Supplier<JavaSparkContext> cluster) {
    this.console = console;
    this.cluster = cluster;
  }

  public static void main(String[] args) {
    Deque<JavaSparkContext> started = new ArrayDeque<>();
    int status =
        run(
            StandardStreams.ofProcess(),
            () -> {
              started.add(start(new SparkConf()));
              return started.getFirst();
            },
            args);
    started.forEach(JavaSparkContext::close);
    // In cluster mode Spark takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static JavaSparkContext start(SparkConf conf) {
    // The job shuffles nothing, so the broadcast index may have all the heap that Spark manages.
    conf.setIfMissing(Heaps.FRACTION, "1");
    return new JavaSparkContext(Parcel.register(conf).setIfMissing("spark.app.name", "ReLZ"));
  }

  static int run(StandardStreams console, Supplier<JavaSparkContext> cluster, String... args) {
    return Commands.execute(new CommandLine(new SparkMain(console, cluster)), console, args);
  }

  @Override
  public Integer call() throws IOException {
    if (!raw && CompressionFormat.isInName(input)) {
      throw new UsageException(
          input + " is compressed, so it cannot be read in ranges; decompress it, or give --raw");
    }
    long range = Sizes.parse(rangeSize);
    try (Progress progress = new Progress(console)) {
      ParseOptions given = resources.toOptions(progress);
      JavaSparkContext spark = cluster.get();
      HadoopText text = HadoopText.of(input, spark.hadoopConfiguration());
      PhraseFormat layout = format.formatFor(text);
      if (range <= text.size() / ClusterRlz.MOST_RANGES) {
        throw new UsageException(
            "--range-size must be more than "
                + text.size() / ClusterRlz.MOST_RANGES
                + " bytes for this text");
      }
      ParseOptions options = Heaps.of(spark).fit(reference.applyTo(given, text), text.size());
      long began = System.nanoTime();
      WorkFolder folder =
          WorkFolder.beside(output, text.path(), force, spark.hadoopConfiguration());
      try (Job job = new Job(options)) {
        ClusterSite site = new ClusterSite(spark, text, folder, range, job);
        ParseResult result = site.parse(layout, force);
        double seconds = (System.nanoTime() - began) / 1e9;
        ParseSummary summary = new ParseSummary(Parsers.relz(), options, result, seconds, progress);
        Json.Members members =
            object -> {
              summary.writeTo(object);
              site.log().writeTo(object);
            };
        console.print(json ? Json.object(members) : summary.line());
      }
    }
    return 0;
  }
}
