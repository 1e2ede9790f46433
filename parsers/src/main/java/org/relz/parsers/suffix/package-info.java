/**
 * Suffix arrays, LCP arrays and searches in them. Read {@link org.relz.parsers.suffix.SuffixSorter}
 * first. It may use the packages {@code io} and {@code run}.
 *
 * <p>The suffix array {@code sa} lists the starts of the suffixes in sorted order. The <i>rank</i>
 * of a suffix is its index in {@code sa}. There is no sentinel: the end of the text sorts before
 * every symbol. The terms of SA-IS (Nong, Zhang and Chan) are:
 *
 * <ul>
 *   <li>A suffix is of <i>type S</i> if it is smaller than the suffix after it, and of <i>type
 *       L</i> if it is larger. The last suffix is of type L.
 *   <li>An <i>LMS position</i> (leftmost S) starts an S suffix that follows an L suffix. It is
 *       where the symbols have just fallen, and will next rise. LMS positions are at least two
 *       apart.
 *   <li>An <i>LMS substring</i> runs from one LMS position to the next, both included. The last one
 *       runs to the end of the text, and equals no other.
 *   <li>LMS substrings get <i>names</i>: numbers that increase in their sorted order, and that are
 *       equal only for equal substrings. The names in text order are the <i>reduced string</i>, at
 *       most half as long as the text. Its suffix array gives the order of the LMS suffixes.
 *   <li>A <i>bucket</i> is the range of {@code sa} whose suffixes start with one symbol. Its L
 *       suffixes are at its <i>head</i>, and its S suffixes at its <i>tail</i>.
 *   <li>To <i>induce</i> is to scan {@code sa} and, for a suffix p that is in place, to put p - 1
 *       into the next free slot of its bucket. Two scans sort all suffixes from the LMS suffixes.
 * </ul>
 *
 * <p>Two idioms serve speed. Java has no prefetch instruction, so to <i>prefetch</i> is to load
 * many addresses in one tight loop, whose cache misses overlap, into a {@code scratch} array that
 * nobody reads. And {@code (a - b) >>> 31} is 1 if a is less than b and 0 otherwise, without a
 * branch that could be mispredicted: a loop filters a list by storing every item and adding that
 * bit to the count.
 */
package org.relz.parsers.suffix;
