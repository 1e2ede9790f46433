package org.relz.datasets;

import java.util.List;
import java.util.Optional;
import org.relz.frontend.input.CompressionFormat;

/**
 * An origin and what is done to its bytes, in this order.
 *
 * @param raw whether a file named {@code .gz} or the like is taken as the bytes it is
 * @param unpack whether each file is decompressed, and each archive replaced by its files
 * @param include the name endings of the files to keep from an archive or a git repository; an
 *     empty list keeps all
 * @param decompress whether the files of an archive are decompressed in their turn
 * @param fasta whether header lines and line breaks are dropped
 * @param prefix how many bytes to keep from the start; all if empty
 */
public record Source(
    Origin origin,
    boolean raw,
    boolean unpack,
    List<String> include,
    boolean decompress,
    boolean fasta,
    Optional<Long> prefix) {

  static Source plain(Origin origin) {
    return new Source(origin, false, false, List.of(), false, false, Optional.empty());
  }

  /** Tells whether a file of this name is replaced by its content, though it is not unpacked. */
  boolean takesContentOf(String file) {
    return !raw && !unpack && CompressionFormat.isInName(file);
  }

  Source with(Origin other, boolean asBytes) {
    return new Source(other, asBytes, unpack, include, decompress, fasta, prefix);
  }

  /** The name of a cached text is a hash of this string, so a step that is off adds nothing. */
  @Override
  public String toString() {
    return "Source[origin=%s, unpack=%s, include=%s, fasta=%s, prefix=%s%s]"
        .formatted(origin, unpack, include, fasta, prefix, decompress ? ", decompress" : "");
  }
}
