/**
 * The last stage of compression, which knows nothing of copies or of FASTA. A <i>stream</i> is an
 * array of bytes of one kind, such as the headers of a block or the lengths of its copies. A
 * <i>coder</i> <i>packs</i> a stream, and the packed streams of a block, one after another, are its
 * <i>payload</i>.
 *
 * <p>Read {@link org.relz.codec.streams.StreamPacker} first; {@code StreamCoder} lists the coders.
 * The package may use XZ for Java, zstd-jni, the parsers' packages {@code io} and {@code run}, and
 * the codec's public API.
 */
package org.relz.codec.streams;
