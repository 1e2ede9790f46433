package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.OwnPrograms;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.algorithms.Algorithms;

/** Not in the paper: times {@code relz parse} as a whole process, beside external parsers. */
public final class Speed extends Experiment {
  private static final int TENTH = 10;
  private static final long KILOBYTE = 1000;

  public Speed() {
    super(
        "speed",
        "Beyond the paper: speed",
        "our parsers and external parsers as whole processes, on any dataset",
        "Every time is that of a whole process, the start of the JVM included. By default, ℓ is a tenth of the text that is parsed.",
        Columns.USUAL
            .timed()
            .and(Column.PART, Column.PROGRAM, Column.AGAINST, Column.ELL, Column.PHRASES));
  }

  @Override
  public boolean partOfAll() {
    return false;
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      Set<Subject> peers = new LinkedHashSet<>(run.parsers(any -> true));
      peers.removeIf(Subject::takesAllOptions);
      List<Subject> ours = ownCommands(run);
      // A machine's speed drifts, so each peer runs right after the first of our programs that it
      // is compared with.
      for (Subject own : ours) {
        add(run, data, own, "whole", data.size());
        for (Subject peer : List.copyOf(peers)) {
          if (peer.against().contains(own.name()) && peers.remove(peer)) {
            add(run, data, peer, "whole", data.size());
          }
        }
      }
      for (Subject peer : peers) {
        add(run, data, peer, "whole", data.size());
      }
      for (Subject own : ours) {
        add(run, data, own, "tenth", data.size() / TENTH);
      }
      add(run, data, Subject.of(OwnPrograms.byDefault()), "kilobyte", KILOBYTE);
    }
  }

  /**
   * Returns a command for each parser of ours or of a plug-in. A baseline, and a parser on one
   * thread, are included only if a peer names it under {@code against}.
   */
  private static List<Subject> ownCommands(Run run) throws IOException {
    List<Subject> parsers = run.parsers(any -> true);
    List<String> rivals = parsers.stream().flatMap(peer -> peer.against().stream()).toList();
    List<Subject> commands = new ArrayList<>();
    for (Subject parser : parsers.stream().filter(Subject::takesAllOptions).toList()) {
      Variant variant = Variant.named(parser.name());
      String name = variant.algorithm();
      if (rivals.contains(name)
          || !Algorithms.isBaseline(run.algorithms().parser(name).getClass())) {
        commands.add(Subject.of(OwnPrograms.of(variant, run.algorithms(), "-t", "{threads}")));
      }
      Variant single = new Variant(name + OwnPrograms.ONE_THREAD, variant.options());
      if (rivals.contains(single.algorithm())) {
        commands.add(
            Subject.of(OwnPrograms.of(variant, run.algorithms(), "-t", "1")).named(single.name()));
      }
    }
    return commands;
  }

  private static void add(Run run, DatasetFile data, Subject program, String part, long length)
      throws IOException {
    run.sweep(data, program)
        .prefix(length)
        .cells(Row.empty().with("part", part).with("against", String.join(" ", program.against())))
        .references(List.of(Math.min(length, data.size()) / TENTH))
        .timed(run.scale().limit())
        .measure();
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(
            name(),
            "Whole processes. The resident size counts mapped files too. "
                + Cells.aboutTimes(results),
            results.show(
                Column.DATASET,
                Column.N,
                Field.of(
                    "Program",
                    row -> row.text("program") + Conditions.suffix(TimedParses.withEllOption(row))),
                Column.PHRASES,
                Column.SECONDS,
                Column.PEAK_BYTES,
                Column.PEAK_PER_BYTE,
                Column.RESIDENT_BYTES,
                Column.TEMP_BYTES,
                Column.STATUS)),
        new Sheet(
            name() + "-ratios",
            "The peer's time divided by ours.",
            ratios(results.where("part", "whole"))));
  }

  private static Table ratios(Table results) {
    // A program without a reference is compared with each ℓ of the others.
    Map<String, Table> datasets = new LinkedHashMap<>();
    results
        .groupBy(row -> row.text("dataset") + Conditions.suffix(row))
        .forEach(
            (name, rows) -> {
              Set<String> ells = rows.valuesIfPresent("ell_option");
              if (ells.isEmpty()) {
                datasets.put(name, rows);
              }
              ells.forEach(
                  ell -> datasets.put(name + ", ℓ = " + ell, rows.where("ell_option", ell, "")));
            });
    List<List<String>> lines = new ArrayList<>();
    results
        .groupBy("program")
        .forEach(
            (peer, rows) -> {
              for (String own : rows.first().text("against").strip().split(" +", -1)) {
                if (!own.isEmpty()) {
                  lines.add(ratios(own, peer, datasets.values()));
                }
              }
            });
    List<String> columns = new ArrayList<>(List.of("Ours", "Peer"));
    datasets.keySet().forEach(name -> columns.add("on " + name));
    columns.add("Geometric mean");
    return Table.of(columns, lines.stream());
  }

  private static List<String> ratios(String own, String peer, Collection<Table> datasets) {
    List<String> line = new ArrayList<>(List.of(own, peer));
    double logarithms = 0;
    for (Table rows : datasets) {
      double ratio =
          TimedParses.seconds(rows.where("program", peer)).least()
              / TimedParses.seconds(rows.where("program", own)).least();
      line.add(Cells.fixed(ratio, 2));
      logarithms += Math.log(ratio);
    }
    line.add(Cells.fixed(Math.exp(logarithms / datasets.size()), 2));
    return line;
  }
}
