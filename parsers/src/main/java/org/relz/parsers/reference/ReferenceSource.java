package org.relz.parsers.reference;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

/** A way to get a reference for a text. */
public interface ReferenceSource {
  /**
   * A reference, and the bytes to parse against it.
   *
   * @param external whether it stands in front of the text instead of being its start
   */
  @SuppressWarnings("ArrayRecordComponent") // It is handed on, never compared.
  record Reference(byte[] bytes, boolean external, InputStream rest, OptionalLong restLength) {}

  /** Returns the reference. What it opens is closed with the job. */
  Reference open(Text text, Job job) throws IOException;

  static ReferenceSource of(ReferenceStrategy strategy) {
    return switch (strategy) {
      case PREFIX -> new PrefixSource();
      case RANDOM -> new RandomSource();
      case PRUNE -> new PruneSource();
    };
  }
}
