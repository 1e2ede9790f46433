package org.relz.experiments.measure;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.relz.experiments.tables.Row;
import org.relz.frontend.command.Budget;
import org.relz.frontend.files.ScratchFolder;
import org.relz.frontend.jvm.Jvm;
import org.relz.frontend.jvm.UserFlags;
import org.relz.parsers.ParseOptions;

/**
 * Starts a JVM that runs {@link WorkerMain}, and sends it requests. A task that hangs, crashes or
 * exhausts the memory ends that JVM and not the run.
 */
final class Worker implements Closeable {
  /** A time limit that is never reached. */
  static final Duration NO_LIMIT = Duration.ofDays(36_500);

  // 128 + SIGKILL, the exit status of a process that Linux has killed for lack of memory.
  private static final int KILLED = 137;

  private final AlgorithmSource source;
  private final ScratchFolder scratch;
  private final Process process;
  private final ProcessMonitor monitor;
  private final DataOutputStream requests;
  private final BufferedReader replies;
  private Row peaks = Row.empty();

  /** Starts a JVM, which is held to {@code memoryLimit} as {@code --memory} holds a command. */
  Worker(AlgorithmSource source, OptionalLong memoryLimit) throws IOException {
    this.source = source;
    scratch = new ScratchFolder(ParseOptions.defaults().tempDirectory());
    List<String> flags =
        new ArrayList<>(
            List.of("-Djava.io.tmpdir=" + scratch.path(), "-Djmh.blackhole.autoDetect=false"));
    if (memoryLimit.isPresent()) {
      flags.addAll(new Budget(memoryLimit.getAsLong()).jvmFlags(UserFlags.current()));
    }
    List<String> command = Jvm.command(flags, WorkerMain.class.getName());
    command.addAll(List.of(source.jar(), source.sha256()));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    monitor = new ProcessMonitor(process);
    requests = new DataOutputStream(process.getOutputStream());
    replies = process.inputReader(US_ASCII);
  }

  /** Returns where this worker takes its algorithms from. */
  AlgorithmSource source() {
    return source;
  }

  /** Returns a folder that is deleted with the worker. */
  Path folder() {
    return scratch.path();
  }

  /** Returns the JVM's peaks of memory until its last job ended or timed out; only on Linux. */
  Row peaks() {
    return peaks;
  }

  /**
   * Sends a request and waits for its result. Each job of the request may take {@code limit}, and
   * the JVM is killed if one takes longer.
   */
  Measurement ask(Request request, Duration limit) throws IOException {
    try {
      request.write(requests);
      requests.flush();
    } catch (IOException jvmHasEnded) {
      return crash();
    }
    Duration longestWait = NO_LIMIT;
    while (true) {
      FutureTask<Row> next = new FutureTask<>(() -> WorkerReplies.read(replies));
      new Thread(next, "relz-reply").start();
      if (!monitor.await(next, longestWait)) {
        peaks = monitor.peaks();
        monitor.close();
        return Measurement.of(Status.TIMEOUT, ProcessMonitor.overdue(limit));
      }
      Row reply;
      try {
        reply = next.get();
      } catch (ExecutionException jvmHasEnded) {
        return crash();
      } catch (InterruptedException e) {
        throw ProcessMonitor.interrupted();
      }
      if (reply.cells().containsKey(JobClock.STARTED)) {
        longestWait = limit.plusMillis(Long.parseLong(reply.text(JobClock.STARTED)));
      } else if (reply.cells().containsKey(JobClock.STOPPED)) {
        longestWait = NO_LIMIT;
        peaks = monitor.peaks();
      } else {
        return new Measurement(reply);
      }
    }
  }

  private Measurement crash() {
    int exit = process.onExit().join().exitValue();
    return exit == KILLED
        ? Measurement.of(Status.OUT_OF_MEMORY, "the system killed the process")
        : Measurement.of(Status.FAILED, "the process ended with status " + exit);
  }

  @Override
  public void close() {
    monitor.close();
    scratch.close();
  }
}
