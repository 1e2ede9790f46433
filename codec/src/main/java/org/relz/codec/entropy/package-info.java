/**
 * Computes the empirical entropies H_0 to H_k of a text exactly, within a memory budget. A
 * <i>gram</i> is the k + 1 bytes at a position, or fewer at the end of the text. {@code
 * GramCounter} counts the distinct grams, with an external merge sort if they do not fit in memory.
 * {@code EntropySums} computes every order from the counts, in sorted order.
 *
 * <p>Read {@link org.relz.codec.entropy.EntropySums} first. The package may use {@code
 * org.relz.parsers} with its packages {@code io} and {@code run}, and the codec's public API.
 */
package org.relz.codec.entropy;
