package org.relz.experiments.lineup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.relz.codec.Compressor;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.Parser;

/**
 * The parsers and compressors that a run compares.
 *
 * @param algorithms all algorithms that are loaded, whether or not the user chose them
 * @param parsers the chosen parsers, one for each {@link Variant}
 * @param compressors the chosen compressors, one for each {@link Variant}
 */
public record Lineup(Algorithms algorithms, List<Parser> parsers, List<Compressor> compressors) {
  /** Returns every algorithm, with its default options. */
  public static Lineup of(Algorithms algorithms) {
    return new Lineup(algorithms, algorithms.parsers(), algorithms.compressors());
  }

  /**
   * Returns the variants of the chosen algorithms.
   *
   * @param chosen tells by its plain name whether an algorithm takes part
   * @param assignments the values of {@code -P}: {@code key=1,2} or {@code algorithm.key=1,2}
   * @throws org.relz.frontend.input.UsageException if no chosen algorithm declares an option, or
   *     one of them does not allow a value
   */
  public static Lineup choose(
      Algorithms algorithms, Predicate<String> chosen, List<String> assignments) {
    OptionSweeps sweeps = new OptionSweeps(assignments);
    List<Parser> parsers = new ArrayList<>();
    for (Parser parser : algorithms.parsers()) {
      if (chosen.test(parser.name())) {
        for (Variant variant : sweeps.variantsOf(parser.name(), parser.algorithmInfo())) {
          parsers.add(variant.parser(algorithms));
        }
      }
    }
    List<Compressor> compressors = new ArrayList<>();
    for (Compressor compressor : algorithms.compressors()) {
      if (chosen.test(compressor.name())) {
        for (Variant variant : sweeps.variantsOf(compressor.name(), compressor.algorithmInfo())) {
          compressors.add(variant.compressor(algorithms));
        }
      }
    }
    sweeps.refuseUndeclared();
    return new Lineup(algorithms, List.copyOf(parsers), List.copyOf(compressors));
  }

  /** Tells whether the user set any option. */
  public boolean setsOptions() {
    return !namesWithOptions().isEmpty();
  }

  /** Returns the names of the variants that have an option set, the parsers first. */
  public List<String> namesWithOptions() {
    return Stream.concat(
            parsers.stream().map(Parser::name), compressors.stream().map(Compressor::name))
        .filter(name -> !Variant.named(name).options().isEmpty())
        .toList();
  }
}
