package org.relz.experiments.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relz.codec.CorruptDataException;
import org.relz.experiments.tables.Row;
import org.relz.frontend.files.Child;
import org.relz.frontend.files.ScratchFolder;
import org.relz.frontend.jvm.Jvm;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;

/**
 * A JVM that answers requests, so that work which hangs, crashes or exhausts the memory ends that
 * JVM and not the run. Its {@code main} calls {@link #serve}.
 *
 * <p>A request is any record, and travels as one line of JSON on the standard input. Replies come
 * back on the standard output in the same way.
 */
public final class Worker implements Closeable {
  /** A time limit that is never reached. */
  static final Duration NO_LIMIT = Duration.ofDays(36_500);

  static final Gson JSON =
      new GsonBuilder()
          .registerTypeHierarchyAdapter(Path.class, asString(Path::toString, Path::of))
          .registerTypeAdapter(
              OptionalLong.class,
              Worker.<OptionalLong>asString(
                  value -> value.isPresent() ? Long.toString(value.getAsLong()) : "",
                  text ->
                      text.isEmpty()
                          ? OptionalLong.empty()
                          : OptionalLong.of(Long.parseLong(text))))
          .create();

  // Starts each reply, because the JVM itself writes to standard output under flags like -Xlog:gc.
  private static final String MARK = "relz-reply ";
  // 128 + SIGKILL, the exit status of a process that Linux has killed for lack of memory.
  private static final int KILLED = 137;

  /** What a worker does with a request. */
  public interface Service<R> {
    Measurement answer(R request) throws IOException;
  }

  /**
   * The answer to a request, or else a signal that a job has started or stopped.
   *
   * @param allowance when a job starts, the milliseconds by which it may pass its time limit
   */
  record Reply(@Nullable Measurement answer, OptionalLong allowance) {
    /** A single write keeps the JVM's own output from landing in the middle of the line. */
    void writeTo(OutputStream out) throws IOException {
      out.write(("\n" + MARK + JSON.toJson(this) + "\n").getBytes(UTF_8));
    }
  }

  private final ScratchFolder scratch;
  private final Child child;
  private final ProcessMonitor monitor;
  private Row peaks = Row.empty();

  /** Starts a JVM with the user's flags and then these. */
  public Worker(Class<?> main, List<String> flags) throws IOException {
    scratch = new ScratchFolder(ParseOptions.defaults().tempDirectory());
    List<String> all = new ArrayList<>(flags);
    all.add("-Djava.io.tmpdir=" + scratch.path());
    List<String> command = Jvm.command(all, main.getName());
    child =
        new Child(
            new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD),
            "cannot run " + command.get(0));
    monitor = new ProcessMonitor(child, new TemporaryDisk(scratch.path(), Set.of()));
  }

  public Process process() {
    return child.process();
  }

  /** Returns a folder that is deleted with the worker. */
  Path folder() {
    return scratch.path();
  }

  /** Returns the JVM's peaks until its last job ended or timed out; only on Linux. */
  public Row peaks() {
    return peaks;
  }

  /**
   * Sends a request and waits for its answer. Each job that the worker runs on its {@link JobClock}
   * may take {@code limit}. After a time-out the job still runs, until the worker is closed.
   */
  public Measurement ask(Record request, Duration limit) throws IOException {
    try {
      process().getOutputStream().write((JSON.toJson(request) + "\n").getBytes(UTF_8));
      process().getOutputStream().flush();
    } catch (IOException jvmHasEnded) {
      return crash();
    }
    Duration longestWait = NO_LIMIT;
    while (true) {
      CompletableFuture<Reply> next =
          CompletableFuture.supplyAsync(
              this::nextReply, task -> new Thread(task, "relz-reply").start());
      if (!monitor.await(next, longestWait)) {
        peaks = monitor.peaks();
        return Measurement.of(Status.TIMEOUT, ProcessMonitor.overdue(limit));
      }
      if (next.isCompletedExceptionally()) {
        return crash();
      }
      Reply reply = next.join();
      if (reply.answer != null) {
        return reply.answer;
      } else if (reply.allowance.isPresent()) {
        longestWait = limit.plusMillis(reply.allowance.getAsLong());
      } else {
        longestWait = NO_LIMIT;
        peaks = monitor.peaks();
      }
    }
  }

  /** Throws if the output ends first. */
  private Reply nextReply() {
    Stream<String> lines = process().inputReader(UTF_8).lines();
    String reply = lines.filter(line -> line.startsWith(MARK)).findFirst().orElseThrow();
    return JSON.fromJson(reply.substring(MARK.length()), Reply.class);
  }

  private Measurement crash() {
    int exit = process().onExit().join().exitValue();
    return exit == KILLED
        ? Measurement.of(Status.OUT_OF_MEMORY, "the system killed the process")
        : Measurement.of(Status.FAILED, "the process ended with status " + exit);
  }

  @Override
  public void close() {
    child.close();
    scratch.close();
  }

  /** Runs in the worker's JVM: answers requests until the input ends, and then ends the JVM. */
  public static <R> void serve(Class<R> type, Service<R> service)
      throws IOException, InterruptedException {
    OutputStream replies = new FileOutputStream(FileDescriptor.out);
    // What an algorithm prints must not get in among the replies.
    System.setOut(System.err);
    BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    new Thread(() -> listen(requests)).start();
    try {
      while (true) {
        R request = JSON.fromJson(requests.take(), type);
        new Reply(answer(service, request), OptionalLong.empty()).writeTo(replies);
      }
    } finally {
      quit();
    }
  }

  /**
   * Reads requests on a thread of its own. If the caller is killed while a job runs, this thread
   * sees the end of the input and ends the JVM, so that no job outlives its caller.
   */
  private static void listen(BlockingQueue<String> requests) {
    try {
      new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(requests::add);
    } finally {
      quit();
    }
  }

  private static void quit() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(1);
  }

  private static <R> Measurement answer(Service<R> service, R request) {
    try {
      return service.answer(request);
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

  private static <T> TypeAdapter<T> asString(
      Function<T, String> format, Function<String, T> parse) {
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        out.value(format.apply(value));
      }

      @Override
      public T read(JsonReader in) throws IOException {
        return parse.apply(in.nextString());
      }
    };
  }
}
