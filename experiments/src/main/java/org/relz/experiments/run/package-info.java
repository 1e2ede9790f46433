/**
 * Runs experiments, and keeps their results and plots in a folder for each suite.
 *
 * <p>Read {@link org.relz.experiments.run.Experiment} first: it is what each table or figure
 * extends. {@link org.relz.experiments.run.Workspace#measure} then shows a run from its start to
 * its CSV file. This package uses {@code measure}, {@code external}, {@code variants}, {@code
 * datasets}, {@code generators}, {@code plots}, {@code tables} and {@code files}. It is handed the
 * experiments and the algorithms, and has no list of either.
 *
 * <p>A {@link org.relz.experiments.run.Sweep} turns the user's {@code Controls} into the {@code
 * Job}s of one {@code Subject}, which is any parser, compressor or program. {@code Results} has the
 * rules by which the rows of runs add up, for a rerun and for a {@code Merge}, and {@code Drawing}
 * makes figures and tables from them.
 *
 * <p>A <i>suite</i> is a named set of datasets, with a {@link org.relz.experiments.run.Scale} that
 * says how large the experiments are on them. The <i>provenance</i> of a result is the file {@code
 * NAME.run.csv} beside it, which records the data, the code, the machine and the options.
 */
package org.relz.experiments.run;
