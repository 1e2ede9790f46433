package org.relz.experiments.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.experiments.tables.Row;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.ExactAttempt;
import org.relz.parsers.AlgorithmInfo.Space;

/**
 * Finds z for a text with the cheapest exact parser that this machine can run. Since z depends on
 * the text alone, it is kept by the text's hash, for all suites and all versions of the code.
 *
 * <p>Three parsers are candidates, one for each way of using memory that an exact parser can
 * declare. A plug-in is never among them, since a wrong z would spoil every ratio on that text, in
 * later runs too.
 */
public final class ExactCounts {
  /** Runs a parser. It must set no time limit, or a large text could be left without z. */
  public interface Counter {
    Measurement count(Task task) throws IOException;
  }

  // The cell, beside "phrases", that names the parser which found z.
  private static final String FOUND_BY = "found_by";

  // z of a shorter text takes a fraction of a second, and is not worth a file.
  private static final long SHORTEST_KEPT = 1 << 20;

  private final Journal kept;
  private final boolean fresh;
  private final String inMemory = Algorithms.exactParser(Space.TEXT).name();
  private final String compressed = Algorithms.exactParser(Space.COMPRESSED).name();
  private final String withinBudget = Algorithms.exactParser(Space.BUDGET).name();

  /** With {@code fresh}, z is computed again even if an earlier run has kept it in the folder. */
  public ExactCounts(Path folder, boolean fresh) {
    this.kept = new Journal(folder, "z");
    this.fresh = fresh;
  }

  /** Returns z, as the figure {@code phrases}, for the text of a task. */
  public Measurement of(Task text, Counter counter) throws IOException {
    Optional<Measurement> known = known(text);
    return known.isPresent() ? known.get() : compute(text, counter);
  }

  /**
   * Names the exact parser whose phrases stand for LZ: the one with a suffix array if the text fits
   * in memory, and otherwise the one that finds z.
   */
  public String parserFor(Task text, Counter counter) throws IOException {
    if (counter.count(text.parsedBy(inMemory)).status() != Status.OUT_OF_MEMORY) {
      return inMemory;
    }
    // The kept z may lack the name, or come from a machine on which the text did fit.
    String earlier = known(text).map(z -> z.row().cells().getOrDefault(FOUND_BY, "")).orElse("");
    return List.of(compressed, withinBudget).contains(earlier)
        ? earlier
        : compute(text, counter).row().text(FOUND_BY);
  }

  private Optional<Measurement> known(Task text) {
    return fresh
        ? Optional.empty()
        : kept.find(key(text)).filter(z -> z.count("phrases").isPresent());
  }

  private Measurement compute(Task text, Counter counter) throws IOException {
    List<Task> attempts = cheapestFirst(text);
    int tried = 0;
    Measurement z = counter.count(attempts.get(tried));
    while (z.status() == Status.OUT_OF_MEMORY && tried + 1 < attempts.size()) {
      z = counter.count(attempts.get(++tried));
    }
    Row finder = Row.empty().with(FOUND_BY, attempts.get(tried).subject());
    if (z.status() == Status.OK && text.length() >= SHORTEST_KEPT) {
      kept.save(key(text), Measurement.ok(finder.with("phrases", z.count("phrases"))));
    }
    return z.with(finder);
  }

  private List<Task> cheapestFirst(Task text) {
    List<Task> attempts = new ArrayList<>();
    for (ExactAttempt attempt : ExactAttempt.inMemory(text.length())) {
      Task task = text.parsedBy(attempt.parser().name());
      attempts.add(
          attempt.budget().isPresent() ? task.withBudget(attempt.budget().getAsLong()) : task);
    }
    attempts.add(text.parsedBy(withinBudget));
    return attempts;
  }

  private static String key(Task text) {
    return text.sha256() + " " + text.length();
  }
}
