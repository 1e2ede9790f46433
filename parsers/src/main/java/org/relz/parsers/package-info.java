/**
 * The public API of the library: Lempel-Ziv parsers, and the files that hold their phrases. Read
 * {@link org.relz.parsers.Parser} first, and then {@link org.relz.parsers.Parsers}, which lists the
 * parsers. {@link org.relz.parsers.Phrases} verifies and decodes a parse, and {@link
 * org.relz.parsers.SuffixArrays} helps to build a parser of your own.
 *
 * <p>Terms that all packages use:
 *
 * <ul>
 *   <li>The <i>text</i> is the input, n bytes of any value. <i>Positions</i> count from 0.
 *   <li>A <i>phrase</i> is a copy {@code (source, length)} of text that starts earlier, or a
 *       literal {@code (symbol, 0)}. A <i>parse</i> is a sequence of phrases that spells the text,
 *       and z is the fewest phrases that a parse can have.
 *   <li>A <i>sink</i> receives the phrases one at a time, so that a parse need not fit in memory.
 *   <li>The <i>reference</i> is the ℓ bytes that RLZ indexes and copies from. It is a prefix of the
 *       text, or else <i>external</i>: the phrases then spell the reference followed by the text.
 *   <li>The <i>budget</i> is the heap that a call may fill.
 *   <li>"The paper" is Kosolobov, Valenzuela, Navarro and Puglisi, "Lempel-Ziv-like parsing in
 *       small space".
 * </ul>
 *
 * <p>The packages below this one implement it and are not public API. They may use its types, and
 * it may name them. Among themselves, each may use only packages earlier in this list: {@code io},
 * {@code run}, {@code cover}, {@code grams}, {@code suffix}, {@code lz}, {@code reference}, {@code
 * rlz}, {@code relz}, {@code refine}, {@code adaptive}.
 */
package org.relz.parsers;
