package org.relz.experiments.run;

import java.util.function.Consumer;
import org.relz.datasets.DatasetStore;
import org.relz.experiments.measure.Repeats;

/**
 * What the user asked of a run, apart from the experiments and their data.
 *
 * @param fresh whether to drop the rows of earlier runs, and to measure again what those have saved
 * @param store where generated texts and the values of z are cached
 * @param log takes each line of progress
 */
public record Plan(
    Scale scale,
    Lineup lineup,
    Controls controls,
    boolean fresh,
    DatasetStore store,
    Consumer<String> log) {
  /** Returns how often a timed job is run for its times. */
  Repeats repeats() {
    return controls.repeats().isPresent()
        ? Repeats.always(controls.repeats().getAsInt())
        : scale.repeats();
  }
}
