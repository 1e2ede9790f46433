/**
 * The computations behind {@link org.relz.codec.Measures}, which is the file to read first. {@link
 * org.relz.codec.measures.ScannedText} finds n and σ. r and δ come from the suffix array of the
 * text, in {@link org.relz.codec.measures.Repetitiveness}, from its prefix-free parse, in {@link
 * org.relz.codec.measures.ParsedText}, or from its run-length BWT, in {@link
 * org.relz.codec.measures.RunLengthBwt}. The package uses only the parsers module, whose package
 * {@code pfp} defines triggers, chunks, words and tails.
 *
 * <p>The <i>rank</i> of a suffix is its index in the suffix array. Its <i>predecessor</i> is the
 * suffix whose rank is one less, and the two are <i>neighbours</i>. Its <i>LCP value</i> is the
 * length of the longest prefix that it shares with its predecessor, or 0 if it has none.
 */
package org.relz.codec.measures;
