package org.relz.experiments.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relz.experiments.tables.Row;

/** Joins the results of several output folders, such as those of the shards of one sweep. */
public final class Merge {
  private Merge() {}

  /**
   * Adds the results under {@code folders} to those under {@code out}, and returns the suites that
   * have changed. Nothing is written if two datasets of one name differ.
   */
  public static List<Workspace> of(
      List<Path> folders, Path out, List<Experiment> experiments, Consumer<String> log)
      throws IOException {
    Map<String, List<Workspace>> sourcesBySuite = new TreeMap<>();
    for (Path folder : folders) {
      for (Workspace source : Workspace.allUnder(folder, experiments)) {
        sourcesBySuite.computeIfAbsent(source.suite(), suite -> new ArrayList<>()).add(source);
      }
    }
    List<Workspace> targets = new ArrayList<>();
    for (Map.Entry<String, List<Workspace>> suite : sourcesBySuite.entrySet()) {
      Workspace target = new Workspace(out, suite.getKey());
      suite.getValue().add(0, target);
      refuseOtherData(suite.getValue(), experiments);
      targets.add(target);
    }
    for (Workspace target : targets) {
      for (Experiment experiment : experiments) {
        Results all = Results.NONE;
        for (Workspace source : requireNonNull(sourcesBySuite.get(target.suite()))) {
          all = all.followedBy(Results.read(source, experiment).withMachines());
        }
        if (!all.rows().columns().isEmpty()) {
          warnings(all)
              .forEach(warning -> log.accept("warning: " + experiment.name() + ": " + warning));
          all.write(target, experiment);
        }
      }
    }
    return targets;
  }

  private static void refuseOtherData(List<Workspace> sources, List<Experiment> experiments)
      throws IOException {
    Map<String, Row> firstByName = new HashMap<>();
    for (Workspace source : sources) {
      for (Experiment experiment : source.measured(experiments)) {
        if (!Files.exists(source.provenance(experiment))) {
          throw new IOException(
              source.provenance(experiment)
                  + " is missing, so it is not known what data was measured");
        }
        for (Row row : Results.read(source, experiment).provenance().rows()) {
          Row first = firstByName.computeIfAbsent(row.text("dataset"), name -> row);
          if (!first.text("sha256").equalsIgnoreCase(row.text("sha256"))) {
            throw new IOException(
                "%s: the dataset %s is other data than in %s; give the two different names"
                    .formatted(row.origin(), row.text("dataset"), first.origin()));
          }
        }
      }
    }
  }

  private static List<String> warnings(Results results) {
    List<String> warnings = new ArrayList<>();
    Set<String> labels = results.provenance().valuesIfPresent("shard");
    for (int count : labels.stream().map(label -> Shard.parse(label).count()).distinct().toList()) {
      List<String> missing =
          IntStream.rangeClosed(1, count)
              .filter(number -> !labels.contains(new Shard(number, count).label()))
              .mapToObj(number -> number + "/" + count)
              .toList();
      if (!missing.isEmpty()) {
        warnings.add("these shards are missing: " + String.join(", ", missing));
      }
    }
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
