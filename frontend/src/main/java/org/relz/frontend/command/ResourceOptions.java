package org.relz.frontend.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import picocli.CommandLine.Option;

/**
 * {@code --threads}, {@code --temp-dir} and {@code --memory}: what a command may use of the
 * machine.
 */
public final class ResourceOptions {
  private static final int MAX_THREADS = 1024;

  @Option(
      names = {"-t", "--threads"},
      paramLabel = "N",
      description = "Threads; all cores by default. They never change the result.")
  int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--temp-dir",
      paramLabel = "DIR",
      description = "The folder for temporary files; $TMPDIR by default.")
  String tempDirectory =
      Objects.toString(System.getenv("TMPDIR"), System.getProperty("java.io.tmpdir"));

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "A bound on the process's memory, the JVM's own included; 256MiB or more.")
  @Nullable String memory;

  /** Checks the three options, and returns them in the form that the library takes. */
  public ParseOptions toOptions(ParseListener listener) throws IOException {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new UsageException("--threads must be from 1 to " + MAX_THREADS);
    }
    Path directory = Path.of(tempDirectory);
    if (!Files.isDirectory(directory) || !Files.isWritable(directory)) {
      throw new IOException(directory + " is not a writable folder; choose one with --temp-dir");
    }
    ParseOptions options =
        ParseOptions.defaults()
            .withThreads(threads)
            .withTempDirectory(directory)
            .withListener(listener);
    if (memory == null) {
      return options;
    }
    Budget budget = Budget.ofThisJvm().orElse(Budget.parse(memory));
    return options.withMemory(budget.working()).withThreads(Math.min(threads, budget.threads()));
  }
}
