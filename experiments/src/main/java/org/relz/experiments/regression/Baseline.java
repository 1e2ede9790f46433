package org.relz.experiments.regression;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.relz.codec.Compressor;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.measure.Probes;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.ReferenceStrategy;

/**
 * Phrase counts and encoded sizes. They are the same on every machine, so any change is the code's.
 */
public final class Baseline {
  static final List<String> COLUMNS =
      List.of("dataset", "sha256", "subject", "options", "metric", "value");

  // Small enough to make ReLZ recurse on a dataset of a megabyte.
  private static final long TIGHT = 1 << 19;
  private static final long ROOMY = 1 << 28;

  private final List<Row> rows = new ArrayList<>();

  private Baseline() {}

  /** Measures each subject on each dataset. Every parse is verified, and every round trip. */
  public static Table measure(
      List<DatasetFile> datasets,
      List<Parser> parsers,
      List<Compressor> compressors,
      Consumer<String> log)
      throws IOException {
    Baseline baseline = new Baseline();
    for (DatasetFile data : datasets) {
      log.accept("measuring " + data.name());
      for (Parser parser : parsers) {
        for (Map.Entry<String, ParseOptions> setting : settings(parser, data.size()).entrySet()) {
          baseline.add(
              data,
              parser.name(),
              setting.getKey(),
              () -> Probes.parse(parser, data.text(), setting.getValue()));
        }
      }
      for (Compressor compressor : compressors) {
        ParseOptions options =
            ParseOptions.defaults().withMemory(ROOMY).withReferenceSize(data.size() / 10);
        baseline.add(
            data,
            compressor.name(),
            "ell=n/10",
            () -> Probes.compress(compressor, data.text(), options));
      }
    }
    return new Table(COLUMNS, baseline.rows);
  }

  private static Map<String, ParseOptions> settings(Parser parser, long n) {
    ParseOptions roomy = ParseOptions.defaults().withMemory(ROOMY);
    if (!parser.usesReference()) {
      return Map.of("none", roomy);
    }
    Map<String, ParseOptions> settings = new LinkedHashMap<>();
    settings.put("ell=n/10", roomy.withReferenceSize(n / 10));
    settings.put("ell=n/100", roomy.withReferenceSize(n / 100));
    settings.put(
        "ell=n/100 random",
        roomy.withReferenceSize(n / 100).withReference(ReferenceStrategy.RANDOM));
    settings.put(
        "ell=n/100 prune", roomy.withReferenceSize(n / 100).withReference(ReferenceStrategy.PRUNE));
    settings.put("budget=512KiB", roomy.withMemory(TIGHT));
    return settings;
  }

  private interface Probe {
    Row run() throws IOException;
  }

  private void add(DatasetFile data, String subject, String options, Probe probe)
      throws IOException {
    Row figures;
    try {
      figures = probe.run();
    } catch (InvalidPhrasesException e) {
      throw new IOException(
          subject + " (" + options + ") is wrong on " + data.name() + ": " + e.getMessage(), e);
    }
    for (String metric : List.of("phrases", Probes.bits(EliasCode.DELTA, Sources.OWN), "bytes")) {
      if (figures.cells().containsKey(metric)) {
        rows.add(
            Row.empty()
                .with("dataset", data.name())
                .with("sha256", data.sha256())
                .with("subject", subject)
                .with("options", options)
                .with("metric", metric)
                .with("value", figures.text(metric)));
      }
    }
  }
}
