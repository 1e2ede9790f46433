/**
 * The {@code .relz} container as a whole: its framing, its two compressors, and the ways to read
 * it. docs/container.md specifies the format. The package may use {@code org.relz.parsers} with its
 * packages {@code adaptive}, {@code io} and {@code run}, the codec's public API, and the packages
 * {@code blocks}, {@code streams} and {@code fasta}.
 *
 * <p>Read {@link org.relz.codec.container.HybridCompressor} first, then {@code HybridDecoder} for
 * the way back, and {@code BlockText} for random access. {@code FrameReader} and {@code
 * FrameWriter} do the framing. {@code MemberWriter} writes members, and {@code PaperCompressor} is
 * the paper's method.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>A <i>container</i> is a header, blocks and a trailer. The method {@code hybrid} writes
 *       <i>version 3</i>, or <i>version 4</i> with a table of <i>members</i>, which are the files
 *       that the text is made of. {@code paper} writes <i>version 1</i>. Hybrid containers of
 *       versions 1 and 2 are only read.
 *   <li>The <i>text</i> is the original bytes. The hybrid method splits it into the
 *       <i>sequence</i>, in which copies are sought, and the <i>layout</i>: FASTA headers, line
 *       breaks and letter case.
 *   <li>A <i>block</i> holds a stretch of the text. Its <i>head</i> gives its lengths, and its
 *       <i>payload</i> is a list of packed <i>streams</i>. Its copies may reach into any earlier
 *       block.
 *   <li>A <i>token</i> is a run of <i>plain bytes</i>, which the block stores, followed by a copy.
 *   <li>An <i>alignment</i> says where a copy comes from. It is a distance or, for DNA, the place
 *       of a <i>reverse complement</i>: the source read backwards, with A and T exchanged, and C
 *       and G.
 *   <li>A <i>chunk</i> is the 256 KiB of sequence that the compressor searches at a time.
 * </ul>
 */
package org.relz.codec.container;
