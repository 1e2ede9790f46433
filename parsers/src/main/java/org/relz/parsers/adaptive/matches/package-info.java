/**
 * Finds the short matches of a block's new text, and chooses the block's phrases. Read {@link
 * org.relz.parsers.adaptive.matches.ShortMatchFinder} first. The package may use {@code history},
 * {@code cover}, {@code grams}, {@code io} and {@code run}. The page of {@code adaptive} has the
 * terms that its parts share.
 *
 * <p>A block is cut into <i>segments</i> with equal amounts of new text. For each segment:
 *
 * <ol>
 *   <li>{@code Sampler} picks the positions to look up, and sorts them into 16 <i>parts</i>, each
 *       of which has a table of k-grams.
 *   <li>For one part after another, {@code GramIndexer} finds <i>candidates</i>: earlier places
 *       that probably have the same k-gram as a position. {@code MatchMeasurer} compares them with
 *       the text, which gives the short matches. {@code KnownLengths} notes how far each match
 *       reaches, so that the later parts need not find it again.
 *   <li>{@code PhraseChooser} takes the matches that end furthest.
 * </ol>
 */
package org.relz.parsers.adaptive.matches;
