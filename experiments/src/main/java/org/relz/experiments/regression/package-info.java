/**
 * The check behind {@code relz regression}: whether a change to the code made any result worse.
 *
 * <p>Read {@link org.relz.experiments.regression.Baseline} first, and then {@link
 * org.relz.experiments.regression.Comparison}. This package uses {@code measure}, {@code datasets},
 * {@code plots}, {@code tables} and {@code files}.
 *
 * <p>A <i>figure</i> is here one number, such as the phrases of one parser on one dataset under one
 * <i>setting</i> of ℓ, reference and budget. Its <i>subject</i> is the parser or compressor. The
 * <i>baseline</i> is the committed CSV file of all figures.
 */
package org.relz.experiments.regression;
