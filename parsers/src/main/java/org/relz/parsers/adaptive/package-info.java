/**
 * {@code relz-adaptive}: a one-pass parser whose reference grows as it reads. Read {@link
 * org.relz.parsers.adaptive.AdaptiveReLz} first. The package may use the public API and the
 * packages {@code cover}, {@code io} and {@code run}. The codec builds on it, through {@code
 * LongCopies} and {@code DecodedText}.
 *
 * <p>The first occurrence of any string touches the end of a phrase. So the inside of a long copy
 * needs neither to be stored again nor to be indexed. The text is read in <i>blocks</i> of 256 KiB,
 * and each block goes through five steps:
 *
 * <ol>
 *   <li>{@code LongCopyFinder} finds its long copies, anywhere in the earlier text.
 *   <li>{@code BlockStore} adds it to the {@code History}, which keeps all old text readable: in
 *       memory as far as it fits, and else in a temporary file.
 *   <li>{@code GramIndexer} enters the k-grams of its new text into hash tables, and finds
 *       candidates. {@code Queries} first sorts the positions by their table.
 *   <li>{@code MatchMeasurer} compares the candidates with the text, which gives the short matches.
 *   <li>{@code PhraseChooser} parses it greedily, with the long copies and the short matches.
 * </ol>
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>A <i>long copy</i> is a stretch of about 32 bytes or more that equals the text some
 *       <i>distance</i> before it, its <i>source</i>. Long copies may overlap; they are not yet
 *       phrases.
 *   <li><i>New text</i> is what no long copy covers, with a margin of a few bytes on either side.
 *   <li>A <i>k-gram</i> is a substring of k bytes. A <i>candidate</i> is an earlier place that
 *       probably has the same k-gram as a position of new text. Compared and extended, it is a
 *       <i>short match</i>.
 *   <li>The <i>history</i> is the text read so far, in compressed form. It consists of the
 *       <i>reference</i>, which holds the new text as it is, and of a list of pieces for each
 *       block.
 *   <li>A <i>piece</i> spells a stretch of a block. It is <i>direct</i> if it points into the
 *       reference, and a <i>link</i> if it points to earlier text that consists of direct pieces. A
 *       <i>run</i> is a stretch of text that is contiguous in the reference.
 *   <li>To stay within its memory, the history <i>forgets</i> pages of the reference and lists of
 *       pieces. From the first time that it must, it also <i>spills</i> all text to disk, with long
 *       repeats stored once. Forgotten text is <i>read back</i> from there, when the {@code
 *       SparseIndex} or another table points at it.
 *   <li>An <i>edit match</i> is a match too short for a long copy, whose source lies near that of
 *       the long copies around it. It is found without the table of k-grams.
 *   <li>A <i>position</i> counts from the start of the text, an <i>offset</i> from the start of a
 *       block, and an <i>address</i> from the start of the reference.
 *   <li><i>Check bits</i> are bits of a hash that a table keeps beside an entry, in place of the
 *       key, to recognise most collisions.
 * </ul>
 */
package org.relz.parsers.adaptive;
