/**
 * The text read so far, in compressed form. Read {@link org.relz.parsers.adaptive.history.History}
 * first. Other packages read the text through a {@code Matcher}, and a decoder writes it through a
 * {@code DecodedText}. The package may use {@code cover}, {@code io} and {@code run}. The page of
 * {@code adaptive} has the terms that its parts share.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>The <i>history</i> consists of the reference, and of a list of pieces for each block.
 *   <li>A <i>piece</i> spells a stretch of a block. It is <i>direct</i> if it points into the
 *       reference, and a <i>link</i> if it points to earlier text that consists of direct pieces. A
 *       <i>run</i> is a stretch of text that is contiguous in the reference.
 *   <li>To stay within its memory, the history <i>forgets</i> pages of the reference and lists of
 *       pieces. From the first time that it must, it also <i>spills</i> all text to disk, with long
 *       repeats stored once. Forgotten text is <i>read back</i> from there when it is compared.
 * </ul>
 */
package org.relz.parsers.adaptive.history;
