package org.relz.parsers.reference;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

/** A way to get a reference for a text: one for each {@link ReferenceStrategy}. */
public interface ReferenceSource {
  /**
   * A reference, and the bytes to parse against it.
   *
   * @param bytes the reference
   * @param external false if the reference is a prefix of the text, and true if it is put before
   *     the text
   * @param rest the text after the prefix, or all of the text if the reference is external
   * @param restLength the length of {@code rest}, if it is known
   */
  @SuppressWarnings("ArrayRecordComponent") // It is handed on, never compared.
  record Reference(byte[] bytes, boolean external, InputStream rest, OptionalLong restLength) {}

  /**
   * Builds the reference. The job closes the stream of the result, and any file that was opened.
   */
  Reference open(Text text, Job job) throws IOException;

  static ReferenceSource of(ReferenceStrategy strategy) {
    return switch (strategy) {
      case PREFIX -> new PrefixSource();
      case RANDOM -> new RandomSource();
      case PRUNE -> new PruneSource();
    };
  }
}
