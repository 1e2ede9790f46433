package org.relz.frontend.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A running program, started without a shell. It is killed, with every process that it has started,
 * when it is closed and when this JVM is ended, as by Ctrl-C.
 */
public final class Child implements Closeable {
  /** The program could not be started. */
  public static final class MissingException extends IOException {
    private MissingException(String message, IOException cause) {
      super(message, cause);
    }
  }

  /** How a program ended: its status, its unread output and, if it failed, its last errors. */
  public record Ending(int status, String output, String errors) {}

  private static final int LONGEST_ERRORS = 1 << 14;

  private final Process process;
  private final CompletableFuture<String> errors;
  private final AtomicLong errorBytes = new AtomicLong();
  private final ShutdownHook onCtrlC = new ShutdownHook(this::abort);
  private volatile boolean aborted;

  /** Starts a program, or throws a {@link MissingException} with the message {@code ifMissing}. */
  public Child(ProcessBuilder program, String ifMissing) throws IOException {
    try {
      process = program.start();
    } catch (IOException e) {
      throw new MissingException(ifMissing, e);
    }
    errors = CompletableFuture.supplyAsync(this::readErrors, Child::inBackground);
    onCtrlC.add();
  }

  /** Runs a program to its end. */
  public static Ending run(ProcessBuilder program, String ifMissing) throws IOException {
    try (Child child = new Child(program, ifMissing)) {
      return child.finish("");
    }
  }

  public Process process() {
    return process;
  }

  /** Returns how many bytes of error output have arrived. */
  public long errorBytes() {
    return errorBytes.get();
  }

  /** Gives the program the rest of its input, and reads its output until it ends. */
  public Ending finish(String input) throws IOException {
    inBackground(
        () -> {
          try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
          } catch (IOException ignored) {
            // The program has ended early, and its status tells why.
          }
        });
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.onExit().join().exitValue();
    requireNotAborted();
    // A helper that outlives the program, such as a shared ssh connection, may keep this pipe open.
    return new Ending(status, output, status == 0 ? "" : errors.join());
  }

  /** Throws if Ctrl-C has killed the program, which must not be taken for a failure of its own. */
  public void requireNotAborted() throws InterruptedIOException {
    if (aborted) {
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Each pipe needs a thread of its own, or the program would block once that pipe is full. */
  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task, "relz-pipe");
    thread.setDaemon(true);
    thread.start();
  }

  /** Keeps the end of the error output, where the reason follows any banner and progress. */
  private String readErrors() {
    StringBuilder text = new StringBuilder();
    byte[] buffer = new byte[LONGEST_ERRORS];
    try (InputStream in = process.getErrorStream()) {
      for (int count; (count = in.read(buffer)) > 0; ) {
        errorBytes.addAndGet(count);
        text.append(new String(buffer, 0, count, UTF_8));
        text.delete(0, Math.max(0, text.length() - LONGEST_ERRORS));
      }
      return text.toString();
    } catch (IOException killed) {
      return "";
    }
  }

  private void abort() {
    aborted = true;
    close();
  }

  @Override
  public void close() {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      // Process.destroyForcibly would also close the output, which another thread may be reading.
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
    onCtrlC.remove();
  }
}
