package org.relz.experiments.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.relz.datasets.DatasetStore;
import org.relz.experiments.external.Program;
import org.relz.experiments.lineup.Lineup;
import org.relz.frontend.algorithms.Plugin;

/**
 * What the user asked of a run, apart from the experiments and their data.
 *
 * @param lineup the parsers and compressors to compare
 * @param programs the user's external programs, which are compared too
 * @param named the algorithms and programs that the user has listed by name; may be empty
 * @param fresh whether to drop the rows of earlier runs, and to measure again what those have saved
 * @param store where generated texts and the values of z are cached
 * @param log takes each line of progress
 */
public record Plan(
    Scale scale,
    Lineup lineup,
    List<Program> programs,
    List<String> named,
    Controls controls,
    boolean fresh,
    DatasetStore store,
    Consumer<String> log) {
  /** Returns how often a timed job is run for its times. */
  int repeats() {
    return controls.repeats().orElse(scale.repeats());
  }

  /**
   * Returns the names that must be measured, or else be explained: those listed, or if there are
   * none, all that the user has brought along as plug-ins and programs.
   */
  List<String> askedFor() {
    if (!named.isEmpty()) {
      return named;
    }
    List<String> names = new ArrayList<>();
    for (Plugin plugin : lineup.algorithms().plugins()) {
      plugin.parsers().forEach(parser -> names.add(parser.name()));
      plugin.compressors().forEach(compressor -> names.add(compressor.name()));
    }
    programs.forEach(program -> names.add(program.name()));
    return names;
  }
}
