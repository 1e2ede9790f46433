package org.relz.experiments;

import java.util.List;
import java.util.stream.Stream;
import org.relz.baselines.Baselines;
import org.relz.codec.Compressor;
import org.relz.codec.Container;
import org.relz.experiments.input.Names;
import org.relz.experiments.paper.ReferenceSizes;
import org.relz.experiments.run.Experiment;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;

/** Everything that can be chosen by name. */
public final class Registry {
  private Registry() {}

  public static List<Parser> parsers() {
    return Stream.concat(Parsers.all().stream(), Baselines.parsers().stream()).toList();
  }

  public static List<Compressor> compressors() {
    return Stream.concat(
            Stream.of(Container.hybrid(), Container.paper()), Baselines.compressors().stream())
        .toList();
  }

  public static List<Experiment> experiments() {
    return List.of(new ReferenceSizes());
  }

  /** Returns a name for a legend, marked if it is not from the paper or its rivals. */
  public static String label(String name) {
    return name.equals(Parsers.relzRefined().name()) ? name + " (our extension)" : name;
  }

  public static Parser parser(String name) {
    return Names.choose("algorithm", name, parsers(), Parser::name);
  }

  public static Experiment experiment(String name) {
    return Names.choose("experiment", name, experiments(), Experiment::name);
  }
}
