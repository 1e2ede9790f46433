/**
 * The step {@code unpack}: decompresses files and replaces archives by the files in them. Read
 * {@link org.relz.datasets.unpack.Unpacker} first. This package may use {@code datasets.text},
 * {@code files} and the module {@code frontend}.
 *
 * <p>Apache Commons Compress and zstd-jni decode the formats. The classes here add the checks that
 * Commons Compress leaves out, so that a damaged archive never passes for a shorter text, and they
 * resolve links. A <i>member</i> is a file, folder or symbolic link in an archive. (In {@code
 * Decompressor}, the word has gzip's meaning: one of several compressed streams that were
 * concatenated.) Members are streamed, and never extracted under their own names.
 */
package org.relz.datasets.unpack;
