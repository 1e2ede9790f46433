/**
 * Exact greedy LZ from a suffix array, for bytes and for metasymbols. Read {@link
 * org.relz.parsers.lz.ExactLz} first, and then {@link org.relz.parsers.lz.GreedyLz}. It may use the
 * packages {@code io}, {@code run} and {@code suffix}; the last explains ranks, prefetching and
 * {@code >>> 31}.
 *
 * <p>The <i>PSV</i> and <i>NSV</i> (previous and next smaller value) of a suffix are the nearest
 * suffixes before and after it in the suffix array that start earlier in the text. One of the two
 * gives its longest earlier match.
 *
 * <p>Greedy parsing is sequential: a phrase starts where the one before ends. This package and
 * {@code rlz} run it in parallel by {@link org.relz.parsers.run.Speculation}. A <i>window</i> is
 * the stretch of text that one thread takes at a time. It is cut into <i>lanes</i>, each of which
 * is parsed as if a phrase began at its first symbol. The thread advances all lanes in lockstep, so
 * that their cache misses overlap.
 */
package org.relz.parsers.lz;
