/**
 * The algorithms that take part in a run, with the options that the user gave them.
 *
 * <p>Read {@link org.relz.experiments.lineup.Lineup} first. This package uses {@code tables} and
 * the module {@code frontend}, and knows nothing of experiments or of how they are measured.
 *
 * <p>A <i>variant</i> is an algorithm with one value for each option that the user set. Its name,
 * such as {@code window-lz (window=8)}, says all there is to say about it, so the name is all that
 * an experiment, a worker JVM or a JMH fork needs to be given. A <i>sweep</i> is an option with
 * several values, each of which makes a variant. The <i>line-up</i> is the list of the variants of
 * one run.
 */
package org.relz.experiments.lineup;
