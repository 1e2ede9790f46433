/**
 * The index of k-grams that {@code refine} and {@code adaptive} share. Read {@link
 * org.relz.parsers.grams.GramTable} first. The package may use {@code io}.
 *
 * <p>A <i>k-gram</i> is a substring of k bytes. <i>Check bits</i> are bits of its hash that the
 * table keeps beside an entry, in place of the k-gram, to recognise most collisions.
 */
package org.relz.parsers.grams;
