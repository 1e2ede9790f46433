package org.relz.frontend.command;

import org.jspecify.annotations.Nullable;
import org.relz.frontend.input.ReferenceSize;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import picocli.CommandLine.Option;

/** {@code -l} and {@code --max-depth}. */
public final class ReferenceOptions {
  @Option(
      names = {"-l", "--reference-size"},
      paramLabel = "SIZE",
      description = "Bytes of reference, such as 10MB, 8MiB or 10%%. By default the most that fit.")
  @Nullable String size;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "The most levels that relz may use.")
  int maxDepth = Integer.MAX_VALUE;

  /** Tells whether {@code -l} was given. */
  public boolean hasSize() {
    return size != null;
  }

  /** Returns the options with these two set. A percentage is taken of the text's length. */
  public ParseOptions applyTo(ParseOptions options, Text text) {
    if (maxDepth < 1) {
      throw new UsageException("--max-depth must be at least 1");
    }
    return (size == null ? options : options.withReferenceSize(bytes(size, text)))
        .withMaxDepth(maxDepth);
  }

  private static long bytes(String size, Text text) {
    ReferenceSize parsed = ReferenceSize.parse(size);
    if (parsed.isShare() && text.length().isEmpty()) {
      throw new UsageException(
          "the length of a pipe is unknown, so give -l in bytes, such as 64MiB");
    }
    return parsed.bytes(text.length().orElse(0));
  }
}
