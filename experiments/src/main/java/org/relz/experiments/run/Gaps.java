package org.relz.experiments.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;

/** Finds the shards and rows that results lack, by what their .run.csv file records. */
final class Gaps {
  /** The numbers of the shards that are there, of a sweep that was dealt out to {@code count}. */
  private record PartialSweep(String sweep, int count, Set<Integer> present) {
    String missing() {
      return labels(IntStream.rangeClosed(1, count).filter(number -> !present.contains(number)));
    }

    String describe() {
      return labels(present.stream().mapToInt(Integer::intValue).sorted()) + " " + options();
    }

    String options() {
      return "(" + (sweep.isEmpty() ? "options not recorded" : sweep) + ")";
    }

    private String labels(IntStream numbers) {
      return numbers.mapToObj(number -> number + "/" + count).collect(Collectors.joining(", "));
    }
  }

  private Gaps() {}

  /** Returns a clause for each thing that is missing; none if the results are whole. */
  static List<String> of(Results results) {
    boolean severalSweeps = results.provenance().valuesIfPresent("sweep").size() > 1;
    return Stream.concat(
            partialSweeps(results.provenance()).stream()
                .map(
                    each ->
                        "these shards are missing: "
                            + each.missing()
                            + (severalSweeps ? " " + each.options() : "")),
            missingRows(results).stream().map(clause -> "the CSV file " + clause))
        .toList();
  }

  /** Returns a clause for each dataset that has fewer rows than were written. */
  static List<String> missingRows(Results results) {
    List<String> clauses = new ArrayList<>();
    for (Row run : results.provenance().rows()) {
      int found = results.rows().where("dataset", run.text("dataset")).rows().size();
      if (found < run.numberIfPresent("rows")) {
        clauses.add(
            "has only %s of the %s rows of %s"
                .formatted(found, run.text("rows"), run.text("dataset")));
      }
    }
    return clauses.stream().distinct().toList();
  }

  /**
   * Refuses shards that look like parts of one sweep, but were run with different options. Each of
   * them has numbered the jobs in its own way, so some jobs are in neither.
   */
  static void refuseMixedSweeps(Table provenance, String experiment) throws IOException {
    List<PartialSweep> sweeps = partialSweeps(provenance);
    for (PartialSweep one : sweeps) {
      for (PartialSweep other : sweeps) {
        if (one.count == other.count
            && !one.sweep.equals(other.sweep)
            && Collections.disjoint(one.present, other.present)) {
          throw new IOException(
              "%s: shard %s does not fit shard %s; run one of them again with the same options and --fresh, and merge into a new folder"
                  .formatted(experiment, one.describe(), other.describe()));
        }
      }
    }
  }

  private static List<PartialSweep> partialSweeps(Table provenance) {
    List<PartialSweep> partial = new ArrayList<>();
    for (Table runs :
        provenance.groupBy(run -> run.text("dataset") + "\n" + sweepOf(run)).values()) {
      String sweep = sweepOf(runs.first());
      List<PartialSweep> splits =
          runs.valuesIfPresent("shard").stream()
              .map(Shard::parse)
              .collect(
                  Collectors.groupingBy(
                      Shard::count, Collectors.mapping(Shard::number, Collectors.toSet())))
              .entrySet()
              .stream()
              .map(split -> new PartialSweep(sweep, split.getKey(), split.getValue()))
              .toList();
      boolean ranWhole =
          !sweep.isEmpty()
              && runs.rows().stream().anyMatch(run -> run.textIfPresent("shard").isEmpty());
      if (!ranWhole && splits.stream().noneMatch(split -> split.missing().isEmpty())) {
        partial.addAll(splits);
      }
    }
    return partial.stream().distinct().toList();
  }

  private static String sweepOf(Row run) {
    return run.textIfPresent("sweep");
  }
}
