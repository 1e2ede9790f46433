package org.relz.experiments.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.relz.experiments.measure.ProcessMonitor;
import org.relz.experiments.measure.Status;

/** Runs a list of words as a process, never through a shell, and ends it when its time is up. */
final class Subprocess {
  // How many bytes are kept from the end of what a process prints.
  private static final int TAIL = 1 << 16;

  /** The process could not start, ran out of time, failed, or left a wrong output. */
  static final class Failure extends Exception {
    final Status status;

    Failure(Status status, String detail) {
      super(detail);
      this.status = status;
    }
  }

  /** The wall time and peak memory of a process, and the end of what it printed. */
  record Result(
      double seconds, OptionalLong peakAnonymous, OptionalLong peakResident, String printed) {}

  private Subprocess() {}

  /** Runs in a folder, with standard output going to a file if one is given. */
  static Result run(List<String> command, Path folder, Optional<Path> stdout, Duration timeout)
      throws IOException, Failure {
    Path log = Files.createTempFile(folder, "printed", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .redirectOutput(stdout.orElse(log).toFile())
        .redirectError(log.toFile())
        .redirectErrorStream(stdout.isEmpty());
    long began = System.nanoTime();
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new Failure(Status.MISSING, "cannot run " + command.get(0));
    }
    ProcessMonitor monitor = new ProcessMonitor(process);
    double seconds;
    try (monitor) {
      process.getOutputStream().close();
      if (!monitor.await(process.onExit(), timeout)) {
        throw new Failure(Status.TIMEOUT, ProcessMonitor.overdue(timeout));
      }
      seconds = (System.nanoTime() - began) / 1e9;
    }
    String printed = tail(log);
    if (process.exitValue() != 0) {
      String last =
          printed
              .strip()
              .lines()
              .reduce((first, second) -> second)
              .map(line -> ": " + line)
              .orElse("");
      throw new Failure(Status.FAILED, "exit status " + process.exitValue() + last);
    }
    return new Result(seconds, monitor.peakAnonymous(), monitor.peakResident(), printed);
  }

  private static String tail(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - TAIL));
      return new String(in.readNBytes(TAIL), UTF_8);
    }
  }
}
