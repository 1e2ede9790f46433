package org.relz.experiments;

import java.util.List;
import java.util.stream.Stream;
import org.relz.baselines.Baselines;
import org.relz.codec.Compressor;
import org.relz.codec.Container;
import org.relz.experiments.input.Names;
import org.relz.experiments.paper.Compression;
import org.relz.experiments.paper.Entropies;
import org.relz.experiments.paper.Genomes;
import org.relz.experiments.paper.LowerBound;
import org.relz.experiments.paper.ReferenceConstruction;
import org.relz.experiments.paper.ReferenceSizes;
import org.relz.experiments.paper.Rightmost;
import org.relz.experiments.paper.Scalability;
import org.relz.experiments.paper.Speed;
import org.relz.experiments.paper.Statistics;
import org.relz.experiments.paper.Tradeoff;
import org.relz.experiments.run.Experiment;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;

/** Everything that can be chosen by name. */
public final class Registry {
  private Registry() {}

  public static List<Parser> parsers() {
    return Stream.concat(Parsers.all().stream(), Baselines.parsers().stream()).toList();
  }

  /** Returns the methods of the {@code .relz} container. */
  public static List<Compressor> containers() {
    return List.of(Container.hybrid(), Container.paper());
  }

  public static List<Compressor> compressors() {
    return Stream.concat(containers().stream(), Baselines.compressors().stream()).toList();
  }

  public static List<Experiment> experiments() {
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

  /** Returns a name for a legend, which says what is ours and what is the paper's. */
  public static String label(String name) {
    return switch (name) {
      case "relz-refined", "relz-adaptive", "hybrid" -> name + " (our extension)";
      case "paper" -> "relz (the paper's method)";
      default -> name;
    };
  }

  public static Parser parser(String name) {
    return Names.choose("algorithm", name, parsers(), Parser::name);
  }

  public static Compressor compressor(String name) {
    return Names.choose("compressor", name, compressors(), Compressor::name);
  }
}
