package org.relz.experiments.run;

import java.util.List;
import java.util.function.Consumer;
import org.relz.experiments.datasets.DatasetStore;
import org.relz.experiments.external.Program;
import org.relz.frontend.algorithms.Algorithms;

/**
 * What the user asked of a run, apart from the experiments and their data.
 *
 * @param fresh whether to measure again what an earlier run has saved
 */
public record Plan(
    Scale scale,
    Algorithms algorithms,
    List<Program> programs,
    boolean fresh,
    DatasetStore store,
    Consumer<String> log) {}
