package org.relz.cli.harness;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code -P} of the commands that compare algorithms, where it may sweep values. */
final class SweepOptions {
  @Option(
      names = "-P",
      paramLabel = "KEY=VALUES",
      description =
          "Set an option of every algorithm that has it, or with ALGORITHM.KEY of one. Several"
              + " values, separated by commas, are each measured. May be repeated.")
  List<String> assignments = new ArrayList<>();
}
