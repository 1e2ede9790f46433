/**
 * {@code relz-adaptive}: a one-pass parser whose reference grows as it reads. Read {@link
 * org.relz.parsers.adaptive.AdaptiveReLz} first. It may use the packages {@code io} and {@code
 * run}.
 *
 * <p>The first occurrence of any string touches the end of a phrase. So the inside of a long copy
 * needs neither to be stored again nor to be indexed; only the <i>new</i> text, which no long copy
 * covers, does. The text is read in blocks, and each block goes through these steps:
 *
 * <ol>
 *   <li>{@code LongCopyFinder} finds its long copies, anywhere in the earlier text.
 *   <li>{@code History} stores it: the new text goes to the {@code Reference}, and the rest becomes
 *       a list of pieces of earlier text. This is how old text stays readable without a disk.
 *   <li>{@code GramIndexer} enters the k-grams of the new text into a hash table, and lists the
 *       earlier places that have them. These are the candidates for short matches.
 *   <li>{@code PhraseChooser} measures the candidates, and parses greedily with them and with the
 *       long copies.
 * </ol>
 *
 * <p>Three kinds of number say where a byte is. A <i>position</i> counts from the start of the
 * text, an <i>offset</i> from the start of a block, and an <i>address</i> from the start of the
 * reference.
 */
package org.relz.parsers.adaptive;
