package org.relz.experiments.paper;

import java.util.Comparator;
import java.util.List;
import org.relz.experiments.ram.LowRam;
import org.relz.experiments.run.Experiment;

/** The list of all experiments. */
public final class Experiments {
  /** The experiments that open the report, in the paper's order. Any others follow as they run. */
  private static final List<String> REPORT_ORDER =
      List.of(
          "datasets",
          "entropy",
          "reference-sizes",
          "reference-construction",
          "parsers",
          "full-size",
          "compression",
          "genomes",
          "lower-bound",
          "rightmost",
          "tradeoff");

  private Experiments() {}

  /**
   * Returns the experiments in the order in which they run. The main results come first, so that a
   * run that is cut short has them.
   */
  public static List<Experiment> all() {
    return List.of(
        new Statistics(),
        new Scalability(),
        new Compression(),
        new LowRam(),
        new ReferenceSizes(),
        new Genomes(),
        new LowerBound(),
        new Entropies(),
        new Rightmost(),
        new ReferenceConstruction(),
        new Tradeoff(),
        new FullSize(),
        new Speed(),
        new Sampling());
  }

  /** Sorts experiments into the order of the report, which is that of the paper. */
  public static List<Experiment> inReportOrder(List<Experiment> experiments) {
    return experiments.stream()
        .sorted(Comparator.comparingInt(each -> place(each.name())))
        .toList();
  }

  private static int place(String name) {
    return REPORT_ORDER.contains(name) ? REPORT_ORDER.indexOf(name) : REPORT_ORDER.size();
  }
}
