package org.relz.experiments.ram;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.relz.experiments.measure.ProcessMonitor;
import org.relz.experiments.tables.Row;
import org.relz.frontend.jvm.Jvm;

/**
 * A JVM that does one piece of work, replies with one line, and then stays alive until it is
 * closed. It also ends when its parent does, even by SIGKILL, because that closes its standard
 * input. The child's {@code main} calls {@link #serve}.
 */
final class ChildJvm implements Closeable {
  /** The work of a child, which returns the reply. */
  interface Work {
    String run() throws IOException;
  }

  /** Starts the reply, to tell it from anything that the JVM itself prints. */
  private static final String REPLY = "reply: ";

  private final Process process;
  private final ProcessMonitor monitor;
  private final CompletableFuture<Optional<String>> reply = new CompletableFuture<>();

  ChildJvm(Class<?> main, List<String> flags, List<String> arguments) throws IOException {
    List<String> command = Jvm.command(flags, main.getName());
    command.addAll(arguments);
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    monitor = new ProcessMonitor(process);
    new Thread(this::readReply, "relz-reply").start();
  }

  private void readReply() {
    try {
      reply.complete(
          process
              .inputReader(UTF_8)
              .lines()
              .filter(line -> line.startsWith(REPLY))
              .map(line -> line.substring(REPLY.length()))
              .findFirst());
    } catch (UncheckedIOException ended) {
      reply.complete(Optional.empty());
    }
  }

  /** Waits until the child has replied or died, and returns false if the time ran out first. */
  boolean await(Duration limit) throws InterruptedIOException {
    return monitor.await(reply, limit);
  }

  /** Returns the reply; nothing if the child died or has not replied yet. */
  Optional<String> reply() {
    return reply.getNow(Optional.empty());
  }

  Process process() {
    return process;
  }

  /** Returns the peaks of the child's memory while {@link #await} ran. */
  Row peaks() {
    return monitor.peaks();
  }

  @Override
  public void close() {
    monitor.close();
  }

  /** Runs in the child: does the work, replies, and waits for the parent to end this process. */
  static void serve(Work work) throws IOException, InterruptedException {
    OutputStream toParent = new FileOutputStream(FileDescriptor.out);
    System.setOut(System.err);
    Thread guard = new Thread(ChildJvm::haltAtEndOfInput, "relz-parent");
    guard.setDaemon(true);
    guard.start();
    String line = REPLY + work.run().replaceAll("\\R", " ");
    toParent.write(("\n" + line + "\n").getBytes(UTF_8));
    guard.join();
  }

  private static void haltAtEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println("relz: lost the parent process: " + e);
    }
    Runtime.getRuntime().halt(1);
  }
}
