package org.relz.experiments.datasets;

import java.util.List;
import java.util.Optional;

/**
 * An origin and what is done to its bytes, in this order.
 *
 * @param unpack whether each file is decompressed, and each archive replaced by its files
 * @param include the endings of the archived files to keep; none means all
 * @param fasta whether header lines and line breaks are dropped
 */
public record Source(
    Origin origin, boolean unpack, List<String> include, boolean fasta, Optional<Long> prefix) {

  static Source plain(Origin origin) {
    return new Source(origin, false, List.of(), false, Optional.empty());
  }
}
