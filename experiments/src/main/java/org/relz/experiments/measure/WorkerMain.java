package org.relz.experiments.measure;

import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.relz.codec.CorruptDataException;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.LimitExceededException;

/** The process behind a {@link Worker}: it answers requests until its standard input ends. */
public final class WorkerMain {
  private record Request(Task task, int shots) {}

  private WorkerMain() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    OutputStream replies = new FileOutputStream(FileDescriptor.out);
    System.setOut(System.err);
    BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    new Thread(() -> listen(requests)).start();
    try {
      while (true) {
        Replies.write(answer(requests.take()), replies);
      }
    } finally {
      quit();
    }
  }

  /** Reads on while a job runs, so that no job outlives a caller that was killed. */
  private static void listen(BlockingQueue<Request> requests) {
    try (DataInputStream in = new DataInputStream(System.in)) {
      while (true) {
        requests.add(new Request(Task.decode(in.readUTF()), in.readInt()));
      }
    } catch (IOException e) {
      quit();
    }
  }

  private static void quit() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(1);
  }

  private static Measurement answer(Request request) {
    try {
      return Measurement.ok(
          request.shots() == 0
              ? Probes.run(request.task())
              : Timing.run(request.task(), request.shots()));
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
}
