package org.relz.experiments.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.relz.experiments.datasets.Catalog;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.measure.TaskBenchmark;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.UsageException;
import org.relz.frontend.jvm.Jvm;
import org.relz.frontend.jvm.UserFlags;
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
      } else if (given.shouldListProfilers()) {
        given.listProfilers();
      } else if (given.shouldListResultFormats()) {
        given.listResultFormats();
      } else if (given.shouldListWithParams()) {
        listWithParameters(withDefaults(given).build());
      } else if (given.shouldList()) {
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

  /** JMH's listing takes the values of parameters from a command line only, so ours become one. */
  private static void listWithParameters(Options options) throws CommandLineOptionException {
    List<String> parameters = new ArrayList<>();
    for (String name : List.of("parser", "dataset", "referencePercent", "threads")) {
      if (options.getParameter(name).hasValue()) {
        parameters.addAll(
            List.of("-p", name + "=" + String.join(",", options.getParameter(name).get())));
      }
    }
    new Runner(options).listWithParams(new CommandLineOptions(parameters.toArray(String[]::new)));
  }

  /** JMH would hand a fork our tuned flags even where they conflict with its -jvmArgsAppend. */
  private static String[] forkFlags(CommandLineOptions given) throws IOException {
    List<String> words = new ArrayList<>(given.getJvmArgsPrepend().orElse(List.of()));
    words.addAll(UserFlags.current().words());
    words.addAll(given.getJvmArgsAppend().orElse(List.of()));
    return Jvm.flags(new UserFlags(words)).toArray(String[]::new);
  }

  private static ChainedOptionsBuilder withDefaults(CommandLineOptions given) throws IOException {
    Catalog catalog = Catalog.find(Optional.empty());
    Collection<String> parsers =
        given
            .getParameter("parser")
            .orElse(Algorithms.builtIn().parsers().stream().map(Parser::name).toList());
    Collection<String> datasets =
        given
            .getParameter("dataset")
            .orElseGet(() -> catalog.suite("quick").stream().map(Dataset::name).toList());
    // A wrong name is refused here, not in a fork.
    parsers.forEach(Algorithms.builtIn()::parser);
    datasets.forEach(catalog::resolve);
    ChainedOptionsBuilder options = new OptionsBuilder().parent(given);
    if (!given.getJvmArgs().hasValue()) {
      options.jvmArgsPrepend().jvmArgs(forkFlags(given)).jvmArgsAppend();
    }
    return options
        .exclude(TaskBenchmark.class.getSimpleName())
        .shouldFailOnError(given.shouldFailOnError().orElse(true))
        .param("parser", parsers.toArray(String[]::new))
        .param("dataset", datasets.toArray(String[]::new));
  }
}
