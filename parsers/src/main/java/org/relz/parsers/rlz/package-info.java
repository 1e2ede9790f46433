/**
 * Greedy RLZ of a stream against an indexed reference, and the parser RLZ_pref, which is also the
 * first stage of ReLZ. Read {@link org.relz.parsers.rlz.RlzPref} first, and then {@link
 * org.relz.parsers.rlz.RlzStream}. It may use the packages {@code io}, {@code run}, {@code suffix},
 * {@code lz} and {@code reference}.
 *
 * <ul>
 *   <li>The <i>rest</i> is the text that follows the reference. A <i>pattern</i> is a piece of the
 *       rest, and its <i>match</i> is its longest prefix that occurs in the reference.
 *   <li>The <i>rank</i> of a suffix of the reference is its index in the suffix array.
 *   <li>A string may occur many times in the reference. Its <i>canonical source</i> is the
 *       occurrence whose suffix has the lowest rank. With canonical sources, two phrases are equal
 *       strings exactly when they are equal pairs, which is what ReLZ needs to name them.
 *   <li>The rest is read in <i>blocks</i>, one for each task of a thread. A block is cut into
 *       <i>lanes</i>, and each lane is parsed as if a phrase began at its first byte. The searches
 *       of all lanes advance in lockstep, so that their cache misses overlap. The result is the
 *       block's <i>speculative parse</i>.
 *   <li>The <i>true parse</i> is the one that a single pass makes. {@code Joiner} follows it
 *       through the blocks, and takes a speculative phrase wherever one starts at the right
 *       position.
 * </ul>
 *
 * <p>A search passes through {@code RecentPhrases} (a cache), {@code PrefixTable} (a first
 * narrowing of the ranks) and {@code BatchSearch} (binary search). In their loops, {@code (a - b)
 * >>> 31} is 1 if a is less than b and 0 otherwise, without a branch. A list is filtered by storing
 * every item and adding that bit to the count.
 */
package org.relz.parsers.rlz;
