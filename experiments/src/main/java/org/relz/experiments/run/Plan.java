package org.relz.experiments.run;

import java.util.List;
import java.util.function.Consumer;
import org.relz.experiments.datasets.DatasetStore;
import org.relz.experiments.external.Program;
import org.relz.experiments.lineup.Lineup;

/**
 * What the user asked of a run, apart from the experiments and their data.
 *
 * @param lineup the parsers and compressors to compare
 * @param programs the user's external programs, which are compared too
 * @param fresh whether to measure again what an earlier run has saved
 * @param store where generated texts and the values of z are cached
 * @param log takes each line of progress
 */
public record Plan(
    Scale scale,
    Lineup lineup,
    List<Program> programs,
    boolean fresh,
    DatasetStore store,
    Consumer<String> log) {}
