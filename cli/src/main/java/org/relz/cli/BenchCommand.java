package org.relz.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.relz.experiments.bench.Benchmarks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Time the parsers with JMH. Choose with -p parser=NAME,... and -p dataset=NAME|FILE,...")
final class BenchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "JMH-OPTION",
      description = "Passed to JMH; 'relz bench -- -h' lists them.")
  List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Benchmarks.run(arguments);
    return 0;
  }
}
