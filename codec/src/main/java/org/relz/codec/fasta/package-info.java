/**
 * FASTA files, taken apart and put together again. Read {@link org.relz.codec.fasta.TextLayout}
 * first. It may use the library's {@code io} package, and no other package of the codec.
 *
 * <p>A text is split into its <i>sequence</i>, which is what copies are sought in, and its
 * <i>layout</i>: the headers, the line lengths and the letter case. Any text can be split so. One
 * that is not FASTA is all sequence, and has a layout that says just that.
 */
package org.relz.codec.fasta;
