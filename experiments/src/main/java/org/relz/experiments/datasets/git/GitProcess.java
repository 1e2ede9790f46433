package org.relz.experiments.datasets.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One running git command. */
final class GitProcess {
  /** Git has ended with an error. The message is git's own reason, on one line. */
  static final class Failure extends IOException {
    Failure(String reason) {
      super(reason);
    }
  }

  // 128 plus the number of SIGINT, SIGKILL and SIGTERM.
  private static final Set<Integer> ENDED_BY_SIGNAL = Set.of(130, 137, 143);
  private static final int LONGEST_ERROR_OUTPUT = 1 << 14;

  private final Process process;
  private final InputStream output;
  private final CompletableFuture<String> errorOutput;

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

  private String readErrorOutput() {
    try (InputStream in = process.getErrorStream()) {
      String text = new String(in.readNBytes(LONGEST_ERROR_OUTPUT), UTF_8);
      in.transferTo(OutputStream.nullOutputStream());
      return text;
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
      throw new Failure(
          errorOutput
              .join()
              .lines()
              .filter(line -> !line.isBlank() && !line.matches("(?i)(warning|hint):.*"))
              .findFirst()
              .orElse("git ended with status " + status)
              .replaceFirst("^(fatal|error): ", "")
              .replaceAll("\\p{Cc}", "?"));
    }
    return rest;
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
