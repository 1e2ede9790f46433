package org.relz.cli.harness;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.PluginOptions;
import org.relz.experiments.bench.Benchmarks;
import org.relz.frontend.command.Failures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Time the parsers with JMH. Choose with -p parser=NAME,... and -p dataset=NAME|FILE,...")
public final class BenchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "JMH-OPTION",
      description = "Passed to JMH; 'relz bench -- -h' lists them.")
  List<String> arguments = new ArrayList<>();

  @Mixin PluginOptions plugins = new PluginOptions();

  @Mixin SweepOptions sweeps = new SweepOptions();

  private final Console console;

  public BenchCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    PrintStream original = System.out;
    System.setOut(new PrintStream(new JmhOutput(), true));
    try {
      Benchmarks.run(arguments, plugins.load(), sweeps.assignments, console::note);
    } finally {
      System.setOut(original);
    }
    return 0;
  }

  /**
   * Takes JMH's output, and ends the benchmark if that cannot be written. JMH prints to {@code
   * System.out}, which ignores errors, so JMH would run on after a pipe had been closed.
   */
  private final class JmhOutput extends OutputStream {
    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        console.out().write(bytes, offset, length);
      } catch (IOException e) {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        System.exit(Failures.report(e, console));
      }
    }
  }
}
