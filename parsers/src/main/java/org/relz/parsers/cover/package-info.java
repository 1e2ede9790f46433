/**
 * Turns overlapping copies into as few phrases as they allow, for {@code refine} and {@code
 * adaptive}. Read {@link org.relz.parsers.cover.MinimalCover} first. It may use the public API.
 *
 * <p>An <i>interval</i> is a stretch {@code [start, end)} of the text that equals the text some
 * <i>distance</i> before it, or a literal. Unlike phrases, intervals may overlap. A <i>cover</i> is
 * a list of intervals that leaves no gap. Starting each interval where the one before it ends gives
 * a parse with one phrase for each interval.
 */
package org.relz.parsers.cover;
