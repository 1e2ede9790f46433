package org.relz.experiments.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.relz.datasets.Catalog;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.DatasetStore;
import org.relz.experiments.measure.AccessBenchmark;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.measure.TaskBenchmark;
import org.relz.experiments.measure.TaskRunner;
import org.relz.experiments.run.Lineup;
import org.relz.experiments.run.Subject;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.UsageException;
import org.relz.frontend.jvm.Jvm;
import org.relz.frontend.jvm.UserFlags;

/**
 * Runs {@link ParserBenchmark} with JMH, by default for every parser on the quick suite. {@link
 * StepBenchmark} runs only if it is named.
 */
public final class Benchmarks {
  private final CommandLineOptions given;
  private final Algorithms algorithms;
  private final Catalog catalog;
  private final List<String> parsers;
  private final Collection<String> datasets;

  private Benchmarks(CommandLineOptions given, Algorithms algorithms, List<String> assignments)
      throws IOException {
    this.given = given;
    this.algorithms = algorithms;
    catalog = Catalog.find(Optional.empty());
    // Both lists of names are resolved here, so that a wrong name is not first noticed in a fork.
    List<String> typed = List.copyOf(given.getParameter("parser").orElse(List.of()));
    List<Subject> all = Subject.all(algorithms.parsers(), List.of(), List.of());
    parsers = new ArrayList<>();
    Lineup.among(all, algorithms, typed, assignments)
        .subjects()
        .forEach(each -> parsers.add(each.name()));
    datasets =
        given
            .getParameter("dataset")
            .orElseGet(() -> catalog.suite("quick").stream().map(Dataset::name).toList());
    datasets.forEach(catalog::resolve);
  }

  /**
   * Does what JMH's own command line asks for.
   *
   * @param assignments the values of {@code -P}, as {@link Lineup#choose} takes them
   * @throws IOException also if a parser of a plug-in failed, once all others have been timed
   */
  public static void run(
      List<String> arguments, Algorithms algorithms, List<String> assignments, Consumer<String> log)
      throws IOException {
    try {
      CommandLineOptions given = new CommandLineOptions(arguments.toArray(String[]::new));
      if (given.shouldHelp()) {
        given.showHelp();
      } else if (given.shouldListProfilers()) {
        given.listProfilers();
      } else if (given.shouldListResultFormats()) {
        given.listResultFormats();
      } else if (given.shouldListWithParams()) {
        new Benchmarks(given, algorithms, assignments).listWithParameters();
      } else if (given.shouldList()) {
        new Runner(new Benchmarks(given, algorithms, assignments).options()).list();
      } else {
        new Benchmarks(given, algorithms, assignments).measure(log);
      }
    } catch (CommandLineOptionException e) {
      throw new UsageException(e.getMessage() + "; 'relz bench -- -h' lists the options");
    } catch (RunnerException e) {
      throw new IOException(
          "the benchmark failed: " + Objects.toString(e.getMessage(), "none matches"), e);
    }
  }

  private void measure(Consumer<String> log) throws IOException, RunnerException {
    Map<String, String> failures = algorithms.plugins().isEmpty() ? Map.of() : checkPlugins(log);
    parsers.removeAll(failures.keySet());
    if (!parsers.isEmpty()) {
      // Under -f 0 there is no fork, and the benchmark reads the properties of this JVM.
      ParserBenchmark.pluginProperties(algorithms).forEach(System::setProperty);
      new Runner(options()).run();
    }
    if (!failures.isEmpty()) {
      throw new IOException("not timed: " + String.join("; ", failures.values()));
    }
  }

  /**
   * Has each parser of a plug-in parse each dataset once, with ℓ = n/10, and returns why each that
   * failed did so. JMH would stop at a parser that throws, wait for one that hangs, and time one
   * that is wrong.
   */
  private Map<String, String> checkPlugins(Consumer<String> log) throws IOException {
    DatasetStore store = new DatasetStore(DatasetStore.defaultCache(), log);
    List<DatasetFile> files = new ArrayList<>();
    for (String name : datasets) {
      files.add(store.fetch(catalog.resolve(name)));
    }
    long limit = given.getTimeout().orElse(Defaults.TIMEOUT).convertTo(TimeUnit.MILLISECONDS);
    Map<String, String> failures = new LinkedHashMap<>();
    try (TaskRunner runner = new TaskRunner(algorithms)) {
      for (String name : parsers) {
        if (algorithms.pluginOf(algorithms.parser(Variant.named(name).algorithm())).isEmpty()) {
          continue;
        }
        for (DatasetFile data : files) {
          Task task = Task.parse(data, name).withEll(data.size() / 10);
          Measurement parse = runner.count(task, Duration.ofMillis(limit));
          if (!parse.status().finished()) {
            String reason = Names.of(parse.status()) + ": " + parse.row().text("detail");
            failures.put(name, name + " on " + data.name() + ": " + reason);
            break;
          }
        }
      }
    }
    return failures;
  }

  /**
   * JMH lists the values of a parameter only if they come from a command line, so this makes one.
   */
  private void listWithParameters() throws IOException, CommandLineOptionException {
    Options options = options();
    List<String> words = new ArrayList<>();
    for (String name : List.of("parser", "dataset", "referencePercent", "threads")) {
      if (options.getParameter(name).hasValue()) {
        // JMH would split the name of a variant at the commas between its options.
        List<String> values =
            options.getParameter(name).get().stream().map(each -> each.replace(',', ';')).toList();
        words.addAll(List.of("-p", name + "=" + String.join(",", values)));
      }
    }
    new Runner(options).listWithParams(new CommandLineOptions(words.toArray(String[]::new)));
  }

  private Options options() throws IOException {
    ChainedOptionsBuilder options = new OptionsBuilder().parent(given);
    List<String> flags = new ArrayList<>();
    if (given.getJvmArgs().hasValue()) {
      flags.addAll(given.getJvmArgs().get());
    } else {
      flags.addAll(tunedFlags());
      // The tuned flags include these two lists already, so JMH must not add them again.
      options.jvmArgsPrepend().jvmArgsAppend();
    }
    ParserBenchmark.pluginProperties(algorithms)
        .forEach((name, jar) -> flags.add("-D" + name + "=" + jar));
    if (given.getIncludes().stream().noneMatch(pattern -> pattern.contains("Step"))) {
      options.exclude(StepBenchmark.class.getSimpleName());
    }
    return options
        .jvmArgs(flags.toArray(String[]::new))
        .exclude(TaskBenchmark.class.getSimpleName())
        .exclude(AccessBenchmark.class.getSimpleName())
        .shouldFailOnError(given.shouldFailOnError().orElse(true))
        .param("parser", parsers.toArray(String[]::new))
        .param("dataset", datasets.toArray(String[]::new))
        .build();
  }

  /**
   * Returns our tuned JVM flags and the user's, without those of ours that conflict with the
   * user's. Left to itself, JMH would give a fork both, such as two garbage collectors.
   */
  private List<String> tunedFlags() throws IOException {
    List<String> words = new ArrayList<>(given.getJvmArgsPrepend().orElse(List.of()));
    words.addAll(UserFlags.current().words());
    words.addAll(given.getJvmArgsAppend().orElse(List.of()));
    return Jvm.flags(new UserFlags(words));
  }
}
