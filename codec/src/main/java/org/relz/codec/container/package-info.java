/**
 * The {@code .relz} container, which docs/container.md specifies. It may use the library and the
 * package {@code fasta}.
 *
 * <p>Read {@link org.relz.codec.container.HybridCompressor} first, then {@code HybridDecoder} for
 * the way back, and {@code RangeResolver} for random access. {@code FrameReader} and {@code
 * FrameWriter} do the framing of both versions.
 */
package org.relz.codec.container;
