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
 * <p>Rules for every call of this package and of {@code org.relz.codec}:
 *
 * <ul>
 *   <li>Streams are read only front to back, so a pipe works. A call closes the stream of a {@link
 *       org.relz.parsers.Text}, and no other.
 *   <li>If the input file is truncated, the call throws an {@code IOException}. Discard its output.
 *   <li>An interrupt is noticed after the current batch of work. The call stops its other threads,
 *       throws {@code InterruptedIOException}, and leaves the interrupt flag set. A call that is
 *       blocked on a stream ends only if that stream reacts to interrupts: a {@code Text} of a path
 *       or a {@code FileInputStream} does once it is open, and {@code System.in} does not. The
 *       native threads of zstd finish their work in the background, and their output is dropped.
 *   <li>A call that fails while writing a file leaves the file as it was, or absent. A file with
 *       contents is replaced by renaming a new one over it, so the folder must be writable and have
 *       room for both. Symbolic links are followed and permissions kept; other hard links keep the
 *       old contents.
 *   <li>A call with a budget never waits for another. The heap must hold the sum of the budgets,
 *       and 16 MiB more for each call.
 *   <li>Calls without a budget, except those of {@code xz}, {@code brotli} and {@code zstd}, share
 *       three quarters of the heap. Each claims 16 MiB, and a parser another 64 bytes for each byte
 *       of text, or everything if the length is unknown. A call waits in line until its claim fits,
 *       and then gives the same result as it would alone. If no call has done any work for five
 *       seconds, the next in line starts with half of the unclaimed heap. If that is less than it
 *       claimed, it takes that as its budget, and its listener gets a notice.
 * </ul>
 *
 * <p>The packages below this one implement it and are not public API. They may use its types, and
 * it may name them. Among themselves, each may use only packages earlier in this list: {@code io},
 * {@code run}, {@code cover}, {@code grams}, {@code suffix}, {@code lz}, {@code reference}, {@code
 * rlz}, {@code relz}, {@code refine}, {@code adaptive}.
 */
package org.relz.parsers;
