package org.relz.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.relz.cli.archive.AppendCommand;
import org.relz.cli.archive.CompressCommand;
import org.relz.cli.archive.CreateCommand;
import org.relz.cli.archive.DecompressCommand;
import org.relz.cli.archive.ExtractCommand;
import org.relz.cli.archive.ListCommand;
import org.relz.cli.harness.BenchCommand;
import org.relz.cli.harness.DatasetsCommand;
import org.relz.cli.harness.ExperimentCommand;
import org.relz.cli.harness.GenerateCommand;
import org.relz.cli.harness.MergeCommand;
import org.relz.cli.harness.PlotCommand;
import org.relz.cli.harness.ProgramsCommand;
import org.relz.cli.harness.RegressionCommand;
import org.relz.cli.io.Arguments;
import org.relz.cli.io.Console;
import org.relz.cli.measures.EntropyCommand;
import org.relz.cli.measures.MeasuresCommand;
import org.relz.cli.phrases.BitsCommand;
import org.relz.cli.phrases.DecodeCommand;
import org.relz.cli.phrases.ParseCommand;
import org.relz.cli.phrases.StatsCommand;
import org.relz.cli.phrases.VerifyCommand;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.command.Commands;
import org.relz.frontend.command.Failures;
import org.relz.parsers.Parser;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code relz} command. */
@Command(
    name = "relz",
    description = "Lempel-Ziv parsing in small space.",
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100)
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    Console console = Console.system();
    // zstd-jni unpacks its native library into the folder that this property names.
    BoundedJvm.option(List.of(args), "--temp-dir")
        .or(() -> Optional.ofNullable(System.getenv("TMPDIR")))
        .ifPresent(folder -> System.getProperties().putIfAbsent("ZstdTempFolder", folder));
    try {
      System.exit(
          BoundedJvm.relaunchIfNeeded(List.of(args), console)
              .orElseGet(
                  () -> run(console, Algorithms.builtIn()::parsers, Arguments.recover(args))));
    } catch (IOException e) {
      System.exit(Failures.report(e, console));
    }
  }

  /**
   * Runs a command line and returns its exit status.
   *
   * @param parsers the parsers that {@code regression} checks, which a test can replace
   */
  static int run(Console console, Supplier<List<Parser>> parsers, String... args) {
    CommandLine line = new CommandLine(new Main());
    Map<String, Supplier<Callable<Integer>>> commands = commands(console, parsers);
    // Reading a command's annotations is most of the start-up time, so only the one named is read.
    boolean named = args.length > 0 && commands.containsKey(args[0]);
    commands.forEach(
        (name, command) -> {
          if (!named || name.equals(args[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    line.getCommandSpec().version("relz " + Main.class.getPackage().getImplementationVersion());
    if (named && args[0].equals("bench")) {
      requireNonNull(line.getSubcommands().get("bench"))
          .setUnmatchedOptionsArePositionalParams(true);
    }
    return Commands.execute(line, console, args);
  }

  private static Map<String, Supplier<Callable<Integer>>> commands(
      Console console, Supplier<List<Parser>> parsers) {
    Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
    commands.put("parse", () -> new ParseCommand(console));
    commands.put("verify", () -> new VerifyCommand(console));
    commands.put("decode", () -> new DecodeCommand(console));
    commands.put("stats", () -> new StatsCommand(console));
    commands.put("algorithms", () -> new AlgorithmsCommand(console));
    commands.put("measures", () -> new MeasuresCommand(console));
    commands.put("entropy", () -> new EntropyCommand(console));
    commands.put("bits", () -> new BitsCommand(console));
    commands.put("compress", () -> new CompressCommand(console));
    commands.put("decompress", () -> new DecompressCommand(console));
    commands.put("create", () -> new CreateCommand(console));
    commands.put("append", () -> new AppendCommand(console));
    commands.put("extract", () -> new ExtractCommand(console));
    commands.put("list", () -> new ListCommand(console));
    commands.put("generate", () -> new GenerateCommand(console));
    commands.put("datasets", () -> new DatasetsCommand(console));
    commands.put("experiment", () -> new ExperimentCommand(console));
    commands.put("merge", () -> new MergeCommand(console));
    commands.put("plot", () -> new PlotCommand(console));
    commands.put("regression", () -> new RegressionCommand(console, parsers.get()));
    commands.put("programs", () -> new ProgramsCommand(console));
    commands.put("bench", () -> new BenchCommand(console));
    return commands;
  }
}
