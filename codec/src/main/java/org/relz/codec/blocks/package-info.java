/**
 * The blocks of a hybrid container, from version 2 on: which copies they hold, and how these are
 * coded. Read {@link org.relz.codec.blocks.CopyChooser} first. It fills a {@code BlockDraft}, which
 * is packed into a {@code PackedBlock}, from which {@code Tokens} reads the copies back. The
 * package may use the parsers' packages {@code adaptive} and {@code io}, the codec's public API,
 * and the packages {@code streams} and {@code fasta}.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>The <i>sequence</i> is the text without its FASTA <i>layout</i> of headers, line breaks and
 *       letter case. All positions here count from the start of the sequence.
 *   <li>A <i>chunk</i> is the 256 KiB of sequence that is searched at a time; the package {@code
 *       adaptive} calls it a block. A <i>block</i> of the container holds many chunks.
 *   <li>A <i>token</i> is a run of <i>plain bytes</i> followed by a copy; either may be empty. The
 *       plain bytes of a block are compressed together, by LZMA2 or Zstandard, which finds copies
 *       of its own within its <i>window</i>.
 *   <li>An <i>alignment</i> says where a copy comes from. It is a distance or, for DNA, the place
 *       of a <i>reverse complement</i>: the source read backwards, with A and T exchanged, and C
 *       and G. See {@code Alignment}. The <i>recent</i> alignments are those of the latest copies.
 *   <li>The <i>long copies</i> of a chunk are those of about 32 bytes or more that {@code
 *       relz-adaptive} finds in its <i>history</i> of the earlier sequence. The history may have
 *       <i>forgotten</i> old text.
 *   <li>A number is written as a <i>code</i> of one byte, which is entropy coded, and <i>raw
 *       bits</i>, which are too random to gain from that.
 * </ul>
 */
package org.relz.codec.blocks;
