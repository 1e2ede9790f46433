package org.relz.experiments.ram;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relz.experiments.lineup.Variant;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.ProcessMonitor;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.tables.Row;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.files.ScratchFolder;
import org.relz.frontend.input.Names;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;

/**
 * Parses a whole file once in a new JVM, and measures the time and the bytes read from disk. The
 * lab's workers do not serve here, because they verify the phrases, which reads the text again.
 *
 * <p>The child's reply is {@code unchecked PHRASES NANOSECONDS}, or another status and a message.
 */
public final class ColdParse {
  private ColdParse() {}

  /** Runs a task that has a budget. Its parser may come from one of the plug-in jars. */
  static Measurement run(Task task, List<Path> jars, Duration limit) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                task.file().toString(),
                task.subject(),
                Long.toString(task.budget().orElseThrow())));
    jars.forEach(jar -> arguments.add(jar.toAbsolutePath().toString()));
    try (ScratchFolder scratch = new ScratchFolder(ParseOptions.defaults().tempDirectory());
        ChildJvm child =
            new ChildJvm(
                ColdParse.class, List.of("-Djava.io.tmpdir=" + scratch.path()), arguments)) {
      Measurement ending =
          child.await(limit)
              ? child
                  .reply()
                  .map(ColdParse::read)
                  .orElse(Measurement.of(Status.FAILED, "the process ended without a result"))
              : Measurement.of(Status.TIMEOUT, ProcessMonitor.overdue(limit));
      // The child is still alive here, also after a time-out, so Linux still has its counters.
      return new Measurement(
          ending
              .row()
              .with("read_bytes", Linux.bytesReadFromDisk(child.process().pid()))
              .with(child.peaks()));
    }
  }

  private static Measurement read(String reply) {
    String[] statusAndRest = reply.split(" ", 2);
    Status status = Names.choose("status", statusAndRest[0], Status.values());
    if (!status.finished()) {
      return Measurement.of(status, statusAndRest[1]);
    }
    String[] figures = statusAndRest[1].split(" ", 2);
    Row row = Measurement.of(status, "").row();
    return new Measurement(
        row.with("phrases", figures[0]).with("seconds", Long.parseLong(figures[1]) / 1e9));
  }

  /** The child. Its arguments are the file, the parser, the budget, and any plug-in jars. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ChildJvm.serve(
        () -> {
          try {
            return Names.of(Status.UNCHECKED) + " " + parse(args);
          } catch (OutOfMemoryError | LimitExceededException e) {
            return Names.of(Status.OUT_OF_MEMORY) + " " + e.getMessage();
          } catch (IOException | RuntimeException | LinkageError e) {
            return Names.of(Status.FAILED) + " " + e;
          }
        });
  }

  private static String parse(String[] args) throws IOException {
    List<Path> jars = Stream.of(args).skip(3).map(Path::of).toList();
    Parser parser = Variant.named(args[1]).parser(Algorithms.load(jars));
    ParseOptions options = ParseOptions.defaults().withMemory(Long.parseLong(args[2]));
    long began = System.nanoTime();
    long phrases = parser.parse(Text.of(Path.of(args[0])), options, PhraseSink.discard()).phrases();
    return phrases + " " + (System.nanoTime() - began);
  }
}
