package org.relz.experiments.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.experiments.tables.Row;

/**
 * Finds z for a text by the cheapest exact parser that this machine can run. Since z depends on the
 * text alone, it is kept by the text's hash, for all suites and all versions of the code.
 */
public final class ExactCounts {
  /** Runs a parser. */
  public interface Counter {
    Measurement count(Task task) throws IOException;
  }

  // A shorter text takes a fraction of a second, and is not worth a file.
  private static final long SHORTEST_KEPT = 1 << 20;

  // From this length on, pfp-lz is tried first, with so many bytes for each symbol. If it needs
  // more, the text is not repetitive enough for it to beat lz, and it finds that out early.
  private static final long SHORTEST_FOR_PFP = 1 << 25;
  private static final int PFP_BYTES_PER_SYMBOL = 3;

  private final Journal kept;
  private final boolean fresh;

  /** With {@code fresh}, what earlier runs have kept in the folder is found again. */
  public ExactCounts(Path folder, boolean fresh) {
    this.kept = new Journal(folder, "z");
    this.fresh = fresh;
  }

  /** Returns z, as the figure {@code phrases}, for the text of a task. */
  public Measurement of(Task text, Counter counter) throws IOException {
    String key = text.sha256() + " " + text.length();
    Optional<Measurement> known = fresh ? Optional.empty() : kept.find(key);
    if (known.isPresent() && known.get().count("phrases").isPresent()) {
      return known.get();
    }
    List<Task> attempts = cheapestFirst(text);
    Measurement exact = counter.count(attempts.get(0));
    for (int i = 1; i < attempts.size() && exact.status() == Status.OUT_OF_MEMORY; i++) {
      exact = counter.count(attempts.get(i));
    }
    if (exact.status() == Status.OK && text.length() >= SHORTEST_KEPT) {
      kept.save(key, Measurement.ok(Row.empty().with("phrases", exact.count("phrases"))));
    }
    return exact;
  }

  private static List<Task> cheapestFirst(Task text) {
    List<Task> attempts = new ArrayList<>();
    if (text.length() >= SHORTEST_FOR_PFP) {
      attempts.add(text.parsedBy("pfp-lz").withBudget(PFP_BYTES_PER_SYMBOL * text.length()));
    }
    attempts.addAll(List.of(text.parsedBy("lz"), text.parsedBy("pfp-lz"), text.parsedBy("em-lz")));
    return attempts;
  }
}
