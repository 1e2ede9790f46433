package org.relz.cli.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relz.frontend.input.Sizes;
import picocli.CommandLine.Option;

/** {@code --offset} and {@code --length}. */
public final class RangeOptions {
  @Option(names = "--offset", paramLabel = "N", description = "The first byte, counted from 0.")
  @Nullable String offset;

  @Option(
      names = "--length",
      paramLabel = "N",
      description = "How many bytes; by default the rest.")
  @Nullable String length;

  public boolean isGiven() {
    return offset != null || length != null;
  }

  public long from() {
    return offset == null ? 0 : Sizes.parse(offset);
  }

  /** Returns the position after the range, or the greatest long if the range has no end. */
  public long end() {
    long count = length == null ? Long.MAX_VALUE : Sizes.parse(length);
    return from() + Math.min(count, Long.MAX_VALUE - from());
  }

  /** Returns the bytes of the range, and refuses one that the text of that file does not have. */
  public long countIn(String file, long textLength) throws IOException {
    if ((length == null ? from() : end()) > textLength) {
      throw new IOException(
          "the range ends past the text of " + file + ", which has " + textLength + " bytes");
    }
    return Math.min(end(), textLength) - from();
  }
}
