package org.relz.experiments.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.lineup.Variant;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.measure.TaskRunner;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.Names;

/**
 * Tries the parsers of plug-ins before JMH times them. JMH would stop at a parser that throws, wait
 * for one that hangs, and time one that is wrong.
 */
final class PluginCheck {
  private PluginCheck() {}

  /** Parses each dataset once, with ℓ = n/10, and returns why each parser that failed did so. */
  static Map<String, String> failures(
      Collection<String> parsers, List<DatasetFile> datasets, Algorithms algorithms, Duration limit)
      throws IOException {
    Map<String, String> failures = new LinkedHashMap<>();
    try (TaskRunner runner = new TaskRunner(algorithms)) {
      for (String name : parsers) {
        if (algorithms.pluginOf(algorithms.parser(Variant.named(name).algorithm())).isEmpty()) {
          continue;
        }
        for (DatasetFile data : datasets) {
          Measurement parse = runner.count(Task.parse(data, name).withEll(data.size() / 10), limit);
          if (!parse.status().finished()) {
            failures.put(
                name,
                "%s on %s: %s: %s"
                    .formatted(
                        name, data.name(), Names.of(parse.status()), parse.row().text("detail")));
            break;
          }
        }
      }
    }
    return failures;
  }
}
