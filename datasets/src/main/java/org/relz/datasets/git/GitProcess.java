package org.relz.datasets.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One running git command. */
final class GitProcess {
  /** Git has ended with an error. The message is git's own reason, on one line. */
  static final class Failure extends IOException {
    private final String errorOutput;

    Failure(String reason) {
      this(reason, "");
    }

    private Failure(String reason, String errorOutput) {
      super(reason);
      this.errorOutput = errorOutput;
    }

    /** Tells whether anything that git has printed matches a regular expression. */
    boolean mentions(String pattern) {
      return Pattern.compile(pattern).matcher(errorOutput).find();
    }
  }

  // 128 plus the number of SIGINT, SIGKILL and SIGTERM.
  private static final Set<Integer> ENDED_BY_SIGNAL = Set.of(130, 137, 143);
  private static final int LONGEST_ERROR_OUTPUT = 1 << 14;

  private final Process process;
  private final InputStream output;
  private final CompletableFuture<String> errorOutput;
  private final AtomicLong errorBytes = new AtomicLong();

  GitProcess(Process process) {
    this.process = process;
    output = new BufferedInputStream(process.getInputStream(), 1 << 16);
    errorOutput = CompletableFuture.supplyAsync(this::readErrorOutput, GitProcess::inBackground);
  }

  /** Each pipe needs a thread of its own, or git would block once that pipe is full. */
  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task, "git-pipe");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns the end of the error output, where the reason follows any banner and progress. */
  private String readErrorOutput() {
    StringBuilder text = new StringBuilder();
    byte[] buffer = new byte[LONGEST_ERROR_OUTPUT];
    try (InputStream in = process.getErrorStream()) {
      for (int count; (count = in.read(buffer)) > 0; ) {
        errorBytes.addAndGet(count);
        text.append(new String(buffer, 0, count, UTF_8));
        text.delete(0, Math.max(0, text.length() - LONGEST_ERROR_OUTPUT));
      }
      return text.toString();
    } catch (IOException killed) {
      return "";
    }
  }

  /** Gives git the whole of its standard input, while the caller reads the output. */
  GitProcess withInput(String text) {
    inBackground(
        () -> {
          try (OutputStream in = process.getOutputStream()) {
            in.write(text.getBytes(UTF_8));
          } catch (IOException ignored) {
            // Git has ended early, and finish() reports why.
          }
        });
    return this;
  }

  /** Sends one request to a command that answers line by line. */
  void send(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  InputStream output() {
    return output;
  }

  /** Reads the output up to the next terminator, or returns null at the output's end. */
  @Nullable String readUntil(char terminator) throws IOException {
    ByteArrayOutputStream field = new ByteArrayOutputStream();
    for (int value; (value = output.read()) != terminator; ) {
      if (value < 0) {
        return null;
      }
      field.write(value);
    }
    return field.toString(UTF_8);
  }

  /** Returns the rest of the output once git has ended, or throws a {@link Failure}. */
  String finish() throws IOException {
    String rest = new String(output.readAllBytes(), UTF_8);
    int status = process.onExit().join().exitValue();
    if (ENDED_BY_SIGNAL.contains(status)) {
      throw new InterruptedIOException("git was interrupted");
    }
    if (status != 0) {
      throw new Failure(reason(errorOutput.join(), status), errorOutput.join());
    }
    return rest;
  }

  /**
   * Picks git's first error. If that only says that the connection failed, the cause is ssh's last
   * line before it. Earlier lines may be the server's banner.
   */
  private static String reason(String errorOutput, int status) {
    String reason = "git ended with status " + status;
    for (String line : errorOutput.lines().map(String::strip).toList()) {
      if (line.startsWith("fatal: Could not read from remote") && !errorOutput.startsWith(line)) {
        break;
      } else if (line.matches("(fatal|error): .*")) {
        reason = line.substring(line.indexOf(' ') + 1);
        break;
      } else if (!line.isEmpty() && !line.matches("(?i)(warning|hint):.*")) {
        reason = line;
      }
    }
    return reason.replaceAll("\\p{Cc}", "?");
  }

  /**
   * Waits for a command that prints little to standard output. Ends it, with a {@link Failure},
   * once for the time {@code limit} it has printed no progress, received nothing and hardly
   * computed.
   *
   * @param received gives how many bytes the command has stored so far
   */
  void finishUnlessStalled(Duration limit, LongSupplier received) throws IOException {
    List<Long> activity = List.of();
    long lastActive = System.nanoTime();
    try {
      while (!process.waitFor(limit.toMillis() / 8, TimeUnit.MILLISECONDS)) {
        List<Long> now = List.of(errorBytes.get(), received.getAsLong(), cpuSeconds());
        if (!now.equals(activity)) {
          activity = now;
          lastActive = System.nanoTime();
        } else if (System.nanoTime() - lastActive > limit.toNanos()) {
          kill();
          throw new Failure(
              "timed out, as the server sent nothing for " + limit.toSeconds() + " s");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    finish();
  }

  private long cpuSeconds() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .mapToLong(each -> each.info().totalCpuDuration().orElse(Duration.ZERO).toSeconds())
        .sum();
  }

  /** Ends git and the helpers that it has started, and waits for git. */
  void kill() {
    if (process.isAlive()) {
      List<ProcessHandle> helpers = process.descendants().toList();
      process.destroyForcibly();
      helpers.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }
}
