package org.relz.experiments.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Environment;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.files.Git;
import org.relz.frontend.jvm.Jvm;

/** The record of a run: a row for each dataset, with the code, machine and options behind it. */
final class Provenance {
  private Provenance() {}

  static Table of(Run measured, String suite, Plan plan) {
    Environment environment = measured.lab().environment();
    Row run =
        Row.empty()
            .with("commit", commit())
            .with("code", environment.code())
            .with("jdk", environment.jdk())
            .with("cpu", environment.cpu())
            .with("cores", environment.cores())
            .with("memory", environment.memory())
            .with("options", options(suite, plan.scale()) + variants(plan.lineup()))
            .with("plugins", plugins(plan.lineup()))
            .with("sweep", measured.describeJobs())
            .with("shard", plan.controls().shard().label());
    return Table.of(measured.used().stream().map(data -> describe(data).with(run)).toList());
  }

  private static Row describe(DatasetFile data) {
    return Row.empty()
        .with("dataset", data.name())
        .with("role", data.dataset().role())
        .with("collection", data.dataset().collection().orElse(""))
        .with("stand_in", data.dataset().isStandIn() ? "yes" : "no")
        .with("n", data.size())
        .with("sha256", data.sha256())
        .with("warnings", String.join(". ", data.warnings()));
  }

  private static String options(String suite, Scale scale) {
    return "suite "
        + suite
        + "; timed size "
        + (scale.timesWholeTexts() ? "whole" : scale.timedSize().typed())
        + "; time limit "
        + scale.limit().toSeconds()
        + " s, for rival parsers "
        + scale.rivalLimit().toSeconds()
        + " s, in low-ram "
        + scale.lowRamLimit().toSeconds()
        + " s";
  }

  private static String variants(Lineup lineup) {
    return lineup.namesWithOptions().stream()
        .map(name -> "; " + name)
        .collect(Collectors.joining());
  }

  /** Gives each jar by its file name and SHA-256. Its folder would mean nothing to a reader. */
  private static String plugins(Lineup lineup) {
    return lineup.algorithms().plugins().stream()
        .map(plugin -> plugin.jar().getFileName() + " " + plugin.sha256())
        .collect(Collectors.joining("; "));
  }

  /**
   * Names the commit that bin/relz was started from, and says whether the sources differ from it.
   */
  private static String commit() {
    String home = System.getProperty(Jvm.HOME, "");
    if (home.isEmpty() || !Files.exists(Path.of(home, ".git"))) {
      return "none (not run from a git checkout)";
    }
    try {
      Git git = new Git(Path.of(home));
      boolean changed =
          !git.run("status", "--porcelain", "--", "*pom.xml", "*/src/main/*").isBlank();
      return git.run("rev-parse", "--short=12", "HEAD").strip() + (changed ? " with changes" : "");
    } catch (IOException e) {
      return "unknown (git did not answer)";
    }
  }
}
