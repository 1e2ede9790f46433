package org.relz.experiments.bench;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.relz.experiments.Registry;
import org.relz.experiments.datasets.Catalog;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.input.UsageException;
import org.relz.experiments.measure.TaskBenchmark;
import org.relz.parsers.Parser;

/** Runs JMH, by default over every parser and the quick suite. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes JMH's own command line. */
  public static void run(List<String> arguments) throws IOException {
    try {
      CommandLineOptions given = new CommandLineOptions(arguments.toArray(String[]::new));
      if (given.shouldHelp()) {
        given.showHelp();
      } else if (given.shouldList() || given.shouldListWithParams()) {
        new Runner(withDefaults(given).build()).list();
      } else {
        new Runner(withDefaults(given).build()).run();
      }
    } catch (CommandLineOptionException e) {
      throw new UsageException(e.getMessage() + "; 'relz bench -- -h' lists the options");
    } catch (RunnerException e) {
      throw new IOException(
          "the benchmark failed: " + Objects.toString(e.getMessage(), "none matches"), e);
    }
  }

  private static ChainedOptionsBuilder withDefaults(CommandLineOptions given) throws IOException {
    Catalog catalog = Catalog.find(Optional.empty());
    Collection<String> parsers =
        given.getParameter("parser").orElse(Registry.parsers().stream().map(Parser::name).toList());
    Collection<String> datasets =
        given
            .getParameter("dataset")
            .orElseGet(() -> catalog.suite("quick").stream().map(Dataset::name).toList());
    // A wrong name is refused here, not in a fork.
    parsers.forEach(Registry::parser);
    datasets.forEach(catalog::resolve);
    return new OptionsBuilder()
        .parent(given)
        .exclude(TaskBenchmark.class.getSimpleName())
        .shouldFailOnError(given.shouldFailOnError().orElse(true))
        .param("parser", parsers.toArray(String[]::new))
        .param("dataset", datasets.toArray(String[]::new));
  }
}
