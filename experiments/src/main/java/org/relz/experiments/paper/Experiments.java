package org.relz.experiments.paper;

import java.util.List;
import org.relz.experiments.run.Experiment;

/** The experiments, in the order of the report. */
public final class Experiments {
  private Experiments() {}

  public static List<Experiment> all() {
    return List.of(
        new Statistics(),
        new Entropies(),
        new ReferenceSizes(),
        new ReferenceConstruction(),
        new Scalability(),
        new Compression(),
        new Genomes(),
        new LowerBound(),
        new Rightmost(),
        new Tradeoff(),
        new Speed());
  }
}
