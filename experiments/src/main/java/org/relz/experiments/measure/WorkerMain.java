package org.relz.experiments.measure;

import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.relz.codec.CorruptDataException;
import org.relz.experiments.tables.Row;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.LimitExceededException;

/**
 * The JVM behind a {@link Worker}. It reads requests from standard input and writes replies to
 * standard output, until its input ends. Its two arguments are those of an {@link AlgorithmSource}.
 */
public final class WorkerMain {
  private final AlgorithmSource source;
  private final JobClock clock;
  // Loaded with the first request, so that a failure to load can be sent as the reply.
  private @Nullable Algorithms algorithms;

  private WorkerMain(AlgorithmSource source, JobClock clock) {
    this.source = source;
    this.clock = clock;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    OutputStream replies = new FileOutputStream(FileDescriptor.out);
    // What an algorithm prints must not get in among the replies.
    System.setOut(System.err);
    BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    new Thread(() -> listen(requests)).start();
    WorkerMain worker = new WorkerMain(new AlgorithmSource(args[0], args[1]), JobClock.watched());
    try {
      while (true) {
        WorkerReplies.write(worker.answer(requests.take()).row(), replies);
      }
    } finally {
      quit();
    }
  }

  /**
   * Reads requests on a thread of its own. If the caller is killed while a job runs, this thread
   * sees the end of the input and ends the JVM, so that no job outlives its caller.
   */
  private static void listen(BlockingQueue<Request> requests) {
    try (DataInputStream in = new DataInputStream(System.in)) {
      while (true) {
        requests.add(Request.read(in));
      }
    } catch (IOException e) {
      quit();
    }
  }

  private static void quit() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(1);
  }

  private Measurement answer(Request request) {
    try {
      return Measurement.ok(figures(request));
    } catch (OutOfMemoryError | LimitExceededException e) {
      return Measurement.of(Status.OUT_OF_MEMORY, String.valueOf(e.getMessage()));
    } catch (InvalidPhrasesException | CorruptDataException e) {
      return Measurement.of(Status.WRONG, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      return Measurement.of(Status.FAILED, String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      return Measurement.of(Status.FAILED, e.toString());
    }
  }

  private Row figures(Request request) throws IOException {
    if (algorithms == null) {
      algorithms = source.load();
    }
    return switch (request.action()) {
      case COUNT, COUNT_ALONE -> Probes.runJob(request, algorithms, clock).run();
      case TIME_AND_COUNT -> JmhTimer.runChecked(request, source);
      case REPEAT, REPEAT_RESTORE -> clock.time(() -> JmhTimer.run(request, source));
    };
  }
}
