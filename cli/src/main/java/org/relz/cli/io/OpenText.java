package org.relz.cli.io;

import java.io.Closeable;
import java.io.IOException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.RandomAccessText;

/** A text that a command reads, together with the temporary file that may hold it. */
public record OpenText(Text text, Closeable copy) implements Closeable {
  static OpenText asItIs(Text text) {
    return new OpenText(text, () -> {});
  }

  /** Takes a file as it is, and copies a stream to a temporary file that {@link #close} removes. */
  static OpenText rereadable(Text text, ParseOptions options) throws IOException {
    if (text.length().isPresent()) {
      return asItIs(text);
    }
    RandomAccessText copy = RandomAccessText.of(text, options);
    return new OpenText(copy, copy);
  }

  /** Returns the length of a text that is not a stream. */
  public long length() {
    return text.length().orElseThrow();
  }

  @Override
  public void close() throws IOException {
    copy.close();
  }
}
