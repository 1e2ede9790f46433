/**
 * The compressors that ours is compared with. {@code xz}, {@code brotli} and {@code zstd} call
 * their own libraries; read {@code LibraryCompressor} first. {@code rlz-store} is our
 * implementation of a published method; read {@link org.relz.baselines.compressors.RlzStore} first.
 * The package may use the public classes of the library and of the codec, and the library's
 * packages {@code io}, {@code lz}, {@code reference}, {@code rlz} and {@code run}.
 */
package org.relz.baselines.compressors;
