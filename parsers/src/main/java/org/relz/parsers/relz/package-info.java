/**
 * ReLZ: RLZ_pref, and then LZ on its phrases. Read {@link org.relz.parsers.relz.ReLz} first; its
 * method {@code parse} has the paper's four steps. It may use the packages {@code io}, {@code run},
 * {@code suffix}, {@code lz}, {@code reference} and {@code rlz}.
 *
 * <ul>
 *   <li>A <i>metasymbol</i>, or <i>name</i>, is a number that stands for a phrase. Two phrases have
 *       the same one exactly when they are equal strings. The <i>metatext</i> is the paper's T',
 *       the string of the metasymbols.
 *   <li>The <i>canonical source</i> of a string is its occurrence at the smallest suffix of the
 *       reference. With such sources equal strings are equal {@code (source, length)} pairs, so
 *       naming phrases needs no access to the text.
 *   <li>A <i>level</i> is one pass that parses symbols into fewer phrases. Level 1 is RLZ_pref on
 *       the bytes, the <i>first stage</i>. The later levels are the <i>second stage</i>: exact LZ
 *       on the metatext, preceded by levels of RLZ_pref on metasymbols while the metatext is too
 *       long.
 *   <li>A <i>store</i> holds the phrases between two levels, on disk if need be. A {@code Site}
 *       provides the stores, and runs the RLZ step of each level: on this machine, or on a cluster.
 * </ul>
 *
 * <p>Metasymbols follow the paper's section 3. Its section 6 packs any {@code (source, length)}
 * into a number, which tells equal strings apart if their sources differ. And the paper's alphabet
 * grows by a bit at each level, where we write each match as the pair of the text that it copies.
 * So our alphabet does not grow, and no mapping back to the text is left for the end.
 */
package org.relz.parsers.relz;
