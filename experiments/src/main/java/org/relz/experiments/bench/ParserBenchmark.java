package org.relz.experiments.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.relz.datasets.Catalog;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.DatasetStore;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.Plugin;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;

/** Times one parse of one dataset. {@link Benchmarks} fills in the parsers and the datasets. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
public class ParserBenchmark {
  // The paths of the plug-ins reach JMH's forks as numbered system properties. A parameter would
  // become a part of the name of each result, and two jars' results could then not be compared.
  private static final String PLUGIN = "relz.plugin.";

  /** The name of a parser, or of a {@link Variant} of it. */
  @Param({})
  public String parser = "";

  /** The name of a dataset in the catalog, or the path of a file. */
  @Param({})
  public String dataset = "";

  /** ℓ, as a percentage of n. */
  @Param("10")
  public double referencePercent;

  /** The parser's threads; 0 means all cores. */
  @Param("0")
  public int threads;

  private @Nullable Parser chosen;
  private Text text = Text.of(new byte[0]);
  private ParseOptions options = ParseOptions.defaults();

  @Setup
  public void load() throws IOException {
    DatasetFile data = fetch(dataset);
    Variant variant = Variant.named(parser);
    chosen = loadAlgorithms().parser(variant.algorithm());
    options = variant.addedTo(options);
    text = data.text();
    options = options.withReferenceSize((long) (data.size() * referencePercent / 100));
    options = threads == 0 ? options : options.withThreads(threads);
  }

  static DatasetFile fetch(String dataset) throws IOException {
    DatasetStore store = new DatasetStore(DatasetStore.defaultCache(), System.err::println);
    return store.fetch(Catalog.find(Optional.empty()).resolve(dataset));
  }

  @Benchmark
  public long parse() throws IOException {
    return requireNonNull(chosen).parse(text, options, PhraseSink.discard()).phrases();
  }

  /** Returns the system properties from which {@link #loadAlgorithms} loads these algorithms. */
  static Map<String, String> pluginProperties(Algorithms algorithms) {
    Map<String, String> properties = new LinkedHashMap<>();
    for (Plugin plugin : algorithms.plugins()) {
      properties.put(PLUGIN + properties.size(), plugin.jar().toAbsolutePath().toString());
    }
    return properties;
  }

  private static Algorithms loadAlgorithms() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String jar; (jar = System.getProperty(PLUGIN + jars.size())) != null; ) {
      jars.add(Path.of(jar));
    }
    return Algorithms.load(jars);
  }
}
