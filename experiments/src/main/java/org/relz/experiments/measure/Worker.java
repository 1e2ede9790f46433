package org.relz.experiments.measure;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.relz.experiments.files.ScratchFolder;
import org.relz.frontend.jvm.Jvm;
import org.relz.parsers.ParseOptions;

/**
 * A JVM that does tasks for this one. A task that hangs, crashes or exhausts the memory ends that
 * process and not the run.
 */
final class Worker implements Closeable {
  // 128 + SIGKILL, which is how Linux ends the process that it holds to blame for a lack of memory.
  private static final int KILLED = 137;

  private final ScratchFolder scratch;
  private final Process process;
  private final Watch watch;
  private final DataOutputStream requests;
  private final BufferedReader replies;

  Worker() throws IOException {
    scratch = new ScratchFolder(ParseOptions.defaults().tempDirectory());
    List<String> flags =
        List.of("-Djava.io.tmpdir=" + scratch.path(), "-Djmh.blackhole.autoDetect=false");
    process =
        new ProcessBuilder(Jvm.command(flags, WorkerMain.class.getName()))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    watch = new Watch(process);
    requests = new DataOutputStream(process.getOutputStream());
    replies = process.inputReader(US_ASCII);
  }

  /** Does a task once and checks its output. */
  Measurement probe(Task task, Duration limit) throws IOException {
    return ask(task, 0, limit);
  }

  /** Times a task with JMH. */
  Measurement time(Task task, int shots, Duration limit) throws IOException {
    return ask(task, shots, limit);
  }

  /** Returns the peak of the process's anonymous memory so far, where the system tells it. */
  OptionalLong peakBytes() {
    return watch.peakAnonymous();
  }

  private Measurement ask(Task task, int shots, Duration limit) throws IOException {
    FutureTask<Measurement> reply = new FutureTask<>(() -> exchange(task, shots));
    new Thread(reply, "relz-reply").start();
    if (!watch.await(reply, limit)) {
      watch.close();
      return Measurement.of(Status.TIMEOUT, Watch.overdue(limit));
    }
    try {
      return reply.get();
    } catch (ExecutionException e) {
      int exit = process.onExit().join().exitValue();
      return exit == KILLED
          ? Measurement.of(Status.OUT_OF_MEMORY, "the system killed the process")
          : Measurement.of(Status.FAILED, "the process ended with status " + exit);
    } catch (InterruptedException e) {
      throw Watch.interrupted();
    }
  }

  private Measurement exchange(Task task, int shots) throws IOException {
    requests.writeUTF(task.encode());
    requests.writeInt(shots);
    requests.flush();
    return Replies.read(replies);
  }

  @Override
  public void close() {
    watch.close();
    scratch.close();
  }
}
