/**
 * Algorithms with the options that the user gave them, and their columns in a CSV file.
 *
 * <p>Read {@link org.relz.experiments.variants.Variant} first. A <i>variant</i> is an algorithm
 * with one value for each option that the user set. Its name, such as {@code window-lz (window=8)},
 * says all there is to say about it, so the name is all that an experiment, a worker JVM or a JMH
 * fork needs to be given.
 *
 * <p>This package uses {@code tables} and the module {@code frontend}, and knows nothing of
 * experiments or of how they are measured.
 */
package org.relz.experiments.variants;
