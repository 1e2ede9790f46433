package org.relz.cli.harness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.experiments.run.Controls;
import org.relz.experiments.run.Shard;
import org.relz.frontend.command.Budget;
import org.relz.frontend.input.ReferenceSize;
import org.relz.frontend.input.UsageException;
import picocli.CommandLine.Option;

/** The options that set the variables of an experiment. */
final class ControlOptions {
  private static final int MOST = 1024;

  @Option(
      names = {"-l", "--reference-size"},
      paramLabel = "SIZE",
      split = ",",
      description = "The lengths of the reference, as sizes or percentages. Each is measured.")
  List<String> references = new ArrayList<>();

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      split = ",",
      description = "The budgets of a job's process, each 256MiB or more. Each is measured.")
  List<String> budgets = new ArrayList<>();

  @Option(
      names = {"-t", "--threads"},
      paramLabel = "N",
      split = ",",
      description = "The threads of a timed job; all cores by default. Each number is measured.")
  List<Integer> threads = new ArrayList<>();

  @Option(names = "--seeds", paramLabel = "N", description = "Draw each random reference N times.")
  Optional<Integer> seeds = Optional.empty();

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Time each timed job N times; by default what the suite says.")
  Optional<Integer> repeats = Optional.empty();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Measure only the I-th of N shares of the jobs. 'relz merge' joins the shares.")
  Optional<String> shard = Optional.empty();

  Controls controls() throws IOException {
    List<Long> bytes = new ArrayList<>();
    for (String budget : budgets) {
      bytes.add(Budget.parse(budget).bytes());
    }
    return new Controls(
        references.stream().map(ReferenceSize::parse).distinct().toList(),
        bytes.stream().distinct().toList(),
        threads.stream().map(count -> (long) checked("--threads", count)).distinct().toList(),
        seeds.stream().mapToInt(count -> checked("--seeds", count)).findAny(),
        repeats.stream().mapToInt(count -> checked("--repeats", count)).findAny(),
        shard.map(Shard::parse).orElse(Shard.WHOLE));
  }

  private static int checked(String option, int count) {
    if (count < 1 || count > MOST) {
      throw new UsageException(option + " must be from 1 to " + MOST);
    }
    return count;
  }
}
