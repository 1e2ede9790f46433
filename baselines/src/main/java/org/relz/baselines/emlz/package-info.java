/**
 * {@code em-lz}: exact LZ within any memory budget, by EM-LZscan (Kärkkäinen, Kempa and Puglisi).
 * Read {@link org.relz.baselines.emlz.EmLz} first, then {@code EarlierMatches} and {@code Scanner}.
 * The package may use the library's public classes and its packages {@code io}, {@code lz}, {@code
 * run} and {@code suffix}.
 *
 * <p>The text is parsed a <i>block</i> at a time, and only the block is indexed. A <i>rank</i> is
 * an index into the block's suffix array. The <i>matching statistics</i> give, for each position of
 * the earlier text, the longest match that starts there and occurs in the block. The <i>scan</i>
 * computes them from right to left, by backward search in the block's BWT. <i>Inverting</i> them
 * gives the opposite: for each position of the block, its longest match in the earlier text.
 *
 * <p>The earlier text is divided into <i>stretches</i> that can be scanned independently. A
 * <i>lane</i> is the state of the scan of one stretch.
 */
package org.relz.baselines.emlz;
