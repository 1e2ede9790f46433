/**
 * Takes FASTA files apart and puts them together again. Read {@link
 * org.relz.codec.fasta.TextLayout} first, and then {@code FastaSplitter}. The package may use the
 * parsers' packages {@code io} and {@code run}, the codec's public API, and the package {@code
 * streams}.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>A FASTA <i>record</i> is a <i>header</i> line, which starts with '&gt;', and the lines of
 *       <i>bases</i> after it. Any visible ASCII character counts as a base, or <i>letter</i>.
 *   <li>A text is split into its <i>sequence</i>, in which copies are sought, and its
 *       <i>layout</i>: the headers, the line lengths and the letter case. Two equal genomes then
 *       have equal sequences, however their lines are wrapped.
 *   <li>A layout is a list of <i>parts</i>: a header, some lines of one length, or <i>plain</i>
 *       bytes, which go into the sequence unchanged. A text that is not FASTA is all plain, so any
 *       text can be split.
 * </ul>
 */
package org.relz.codec.fasta;
