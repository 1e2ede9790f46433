/**
 * The JMH benchmark behind {@code relz bench}, for tuning a parser and for comparing two versions
 * of it. The times in the experiments do not come from here, but from {@code measure}.
 *
 * <p>Read {@link org.relz.experiments.bench.ParserBenchmark} first. This package uses {@code
 * variants}, {@code measure} and {@code datasets}. A <i>fork</i> is the JVM that JMH starts for
 * each combination of parameters.
 */
package org.relz.experiments.bench;
