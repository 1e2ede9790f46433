package org.relz.cli.io;

import java.io.Closeable;
import java.io.IOException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.RandomAccessText;

/** A text of known length that can be opened again and again, even if it came from a pipe. */
public final class RereadableText implements Closeable {
  private final Text text;
  private final Closeable copy;

  private RereadableText(Text text, Closeable copy) {
    this.text = text;
    this.copy = copy;
  }

  /** Takes a file as it is, and copies a stream to a temporary file that {@link #close} removes. */
  public static RereadableText of(Text text, ParseOptions options) throws IOException {
    if (text.length().isPresent()) {
      return new RereadableText(text, () -> {});
    }
    RandomAccessText copy = RandomAccessText.of(text, options);
    return new RereadableText(copy, copy);
  }

  public Text text() {
    return text;
  }

  public long length() {
    return text.length().orElseThrow();
  }

  @Override
  public void close() throws IOException {
    copy.close();
  }
}
