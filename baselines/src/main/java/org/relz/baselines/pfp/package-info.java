/**
 * {@code pfp-lz}: exact LZ through prefix-free parsing, as Hong, Rossi and Boucher (2023) proposed.
 * Read {@link org.relz.baselines.pfp.PfpLz} first, then {@code ChunkMatcher} and {@code
 * RunMatcher}. The package may use the library's public classes and its packages {@code io}, {@code
 * pfp}, {@code run} and {@code suffix}.
 *
 * <p>{@link org.relz.parsers.pfp} defines triggers, chunks, words and tails. Here a position that
 * starts a trigger belongs to the chunk that starts there. Since no tail is a proper prefix of
 * another, a match either ends within the tail, where the dictionary alone can find it, or its
 * source has an equal tail and the match goes on chunk by chunk.
 *
 * <h2>Long runs</h2>
 *
 * <p>A periodic stretch has either no trigger, which would make it one huge word, or a trigger in
 * every period, which would make a huge number of chunks. Such stretches are therefore shortened
 * before the text is cut. This part is our own addition.
 *
 * <p>Let P be the option {@code longest-period}, and K = 3P. A <i>long run</i> is a stretch of at
 * least K bytes that has a period of at most P and cannot be extended with that period on either
 * side. By the periodicity lemma of Fine and Wilf, two long runs overlap by less than 2P bytes. The
 * <i>root</i> of a run is the least rotation of its period, and the <i>phase</i> of a position in
 * the run is its offset in the root.
 *
 * <p>The <i>shortened text</i> is the text with whole periods taken out of each long run, as many
 * as leave K bytes and one period. The chunks are those of the shortened text. A string that does
 * not contain K bytes of a long run occurs in the shortened text exactly if it occurs in the text,
 * and first at the corresponding place. The source of any other string has a long run where the
 * string has one, so it can be found among the long runs.
 */
package org.relz.baselines.pfp;
