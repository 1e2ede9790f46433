package org.relz.experiments.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;

/** Joins the results of several output folders, such as those of the shards of one sweep. */
public final class Merge {
  private record Target(Workspace workspace, Experiment experiment) {}

  private Merge() {}

  /**
   * Adds the results under {@code folders} to those under {@code out}, and returns the suites that
   * have changed. Nothing is written if a file is damaged, or if the results do not fit together.
   */
  public static List<Workspace> of(
      List<Path> folders, Path out, List<Experiment> experiments, Consumer<String> log)
      throws IOException {
    Map<String, List<Workspace>> sourcesBySuite = new TreeMap<>();
    for (Path folder : folders) {
      for (Workspace source : Workspace.allUnder(folder, experiments)) {
        sourcesBySuite
            .computeIfAbsent(
                source.suite(), suite -> new ArrayList<>(List.of(new Workspace(out, suite))))
            .add(source);
      }
    }
    Map<Target, Results> merged = new LinkedHashMap<>();
    for (List<Workspace> sources : sourcesBySuite.values()) {
      List<Results> parts = new ArrayList<>();
      for (Experiment experiment : experiments) {
        Results all = Results.NONE;
        for (Workspace source : sources) {
          Results part = readWhole(source, experiment);
          parts.add(part);
          all = all.followedBy(part.withMachines());
        }
        if (!all.rows().columns().isEmpty()) {
          merged.put(new Target(sources.get(0), experiment), all);
        }
      }
      Spellings spellings = new Spellings(parts.toArray(Results[]::new));
      refuseOtherData(
          parts.stream().map(part -> spellings.withDatasets(part.provenance())).toList());
    }
    for (Map.Entry<Target, Results> each : merged.entrySet()) {
      Gaps.refuseMixedSweeps(each.getValue().provenance(), each.getKey().experiment.name());
    }
    for (Map.Entry<Target, Results> each : merged.entrySet()) {
      Experiment experiment = each.getKey().experiment;
      warnings(each.getValue())
          .forEach(warning -> log.accept("warning: " + experiment.name() + ": " + warning));
      each.getValue().write(each.getKey().workspace, experiment);
    }
    return merged.keySet().stream().map(Target::workspace).distinct().toList();
  }

  /** Reads an experiment's two files, and refuses them unless each has what the other records. */
  private static Results readWhole(Workspace source, Experiment experiment) throws IOException {
    Path csv = source.csv(experiment);
    Path runs = source.provenance(experiment);
    if (Files.exists(csv) != Files.exists(runs)) {
      throw new IOException(
          (Files.exists(csv) ? runs : csv) + " is missing; copy it again, or measure again");
    }
    Results results = Results.read(source, experiment);
    Set<String> datasets = results.provenance().valuesIfPresent("dataset");
    for (Row row : results.rows().rows()) {
      if (!datasets.contains(row.text("dataset"))) {
        throw new IOException(
            "%s: the dataset %s is not in %s; correct the name, or copy both files again"
                .formatted(row.origin(), row.text("dataset"), runs));
      }
      refuseChangedSetting(row);
    }
    List<String> missingRows = Gaps.missingRows(results);
    if (!missingRows.isEmpty()) {
      throw new IOException(
          "%s %s; copy it again, or if you deleted rows, correct the column 'rows' of %s"
              .formatted(csv, missingRows.get(0), runs.getFileName()));
    }
    for (String names : results.provenance().valuesIfPresent("columns")) {
      for (String column : names.split(" ", -1)) {
        if (!results.rows().columns().contains(column)) {
          throw new IOException(
              "%s has no column '%s', which %s lists; restore the column, or copy both files again"
                  .formatted(csv, column, runs.getFileName()));
        }
      }
    }
    return results;
  }

  /** Refuses an ℓ that a spreadsheet has rounded, and an option that it has given a comma. */
  private static void refuseChangedSetting(Row row) throws IOException {
    for (Map.Entry<String, String> cell : row.cells().entrySet()) {
      boolean isChanged =
          cell.getKey().equals("ell_option")
              ? !cell.getValue().isEmpty() && !givesEll(cell.getValue(), row)
              : cell.getKey().startsWith(AlgorithmColumns.OPTION_PREFIX)
                  && cell.getValue().contains(",");
      if (isChanged) {
        throw new IOException(
            "%s: '%s' in column '%s' is not what the job was run with; write it as on the command line"
                .formatted(row.origin(), cell.getValue(), cell.getKey()));
      }
    }
  }

  private static boolean givesEll(String option, Row row) {
    long n = (long) row.number("n");
    double ell = row.numberIfPresent("ell");
    return Spellings.referenceSize(option)
        .filter(size -> Double.isNaN(ell) || Math.min(n, size.bytes(n)) == (long) ell)
        .isPresent();
  }

  /**
   * Refuses two datasets of one name, and one dataset under two names. Two names with one hash are
   * two datasets only if some .run.csv file lists both.
   */
  private static void refuseOtherData(List<Table> provenances) throws IOException {
    Map<String, Row> firstByName = new HashMap<>();
    Map<String, Row> firstByHash = new HashMap<>();
    List<Set<String>> listed =
        provenances.stream().map(runs -> runs.valuesIfPresent("dataset")).toList();
    for (Row row : provenances.stream().flatMap(runs -> runs.rows().stream()).toList()) {
      String name = row.text("dataset");
      Row sameName = firstByName.computeIfAbsent(name, key -> row);
      if (!Spellings.hash(sameName).equals(Spellings.hash(row))) {
        throw new IOException(
            "%s: the dataset %s is other data than in %s; give the two different names"
                .formatted(row.origin(), name, sameName.origin()));
      }
      Row sameData = firstByHash.computeIfAbsent(Spellings.hash(row), key -> row);
      List<String> both = List.of(name, sameData.text("dataset"));
      if (listed.stream().noneMatch(names -> names.containsAll(both))) {
        throw new IOException(
            "%s: the dataset %s is the same data as %s in %s; give it one name in all CSV files"
                .formatted(row.origin(), name, sameData.text("dataset"), sameData.origin()));
      }
    }
  }

  private static List<String> warnings(Results results) {
    List<String> warnings = new ArrayList<>(Gaps.of(results));
    if (results.provenance().valuesIfPresent("code").size() > 1) {
      warnings.add("the results come from several versions of the code");
    }
    if (results.rows().valuesIfPresent("machine").size() > 1) {
      warnings.add(
          "the times come from several kinds of machine, so each kind gets its own curves");
    }
    return warnings;
  }
}
