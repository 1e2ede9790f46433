/**
 * {@code relz-adaptive} and {@code relz-fast}: one-pass parsers whose reference grows as they read.
 * Read {@link org.relz.parsers.adaptive.AdaptiveReLz} first. The package may use the public API,
 * the packages {@code cover} and {@code run}, and its three parts:
 *
 * <ul>
 *   <li>{@code history} keeps all old text readable: in memory as far as it fits, and else in a
 *       temporary file.
 *   <li>{@code copies} finds the long copies, anywhere in that text.
 *   <li>{@code matches} finds the short matches of the rest, and chooses the phrases.
 * </ul>
 *
 * <p>The first occurrence of any string touches the end of a phrase. So the inside of a long copy
 * needs neither to be stored again nor to be indexed. The text is read in <i>blocks</i> of 256 KiB,
 * and each block goes through four steps:
 *
 * <ol>
 *   <li>{@code LongCopyFinder} finds its long copies.
 *   <li>{@code History} stores it.
 *   <li>{@code ShortMatchFinder} finds the short matches of its new text.
 *   <li>{@code PhraseChooser} parses it greedily, with the long copies and the short matches.
 * </ol>
 *
 * <p>Consecutive blocks are in different steps at the same time. Step 3 runs on up to 16 threads,
 * and each other step on one. On very repetitive text step 1 is most of the work, so more than
 * three threads gain little there.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>A <i>long copy</i> is a stretch of about 32 bytes or more that equals the text some
 *       <i>distance</i> before it, its <i>source</i>. Long copies may overlap; they are not yet
 *       phrases.
 *   <li><i>New text</i> is what no long copy covers, with a <i>margin</i> of a few bytes on either
 *       side. The <i>reference</i> holds the new text as it is.
 *   <li>A <i>short match</i> is a copy, of any length, that is found through the k-grams of new
 *       text.
 *   <li>A <i>position</i> counts from the start of the text, an <i>offset</i> from the start of a
 *       block, and an <i>address</i> from the start of the reference.
 * </ul>
 */
package org.relz.parsers.adaptive;
