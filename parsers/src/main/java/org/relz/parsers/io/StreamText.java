package org.relz.parsers.io;

import java.io.InputStream;
import java.util.OptionalLong;
import org.relz.parsers.Text;

/** A text that can be read once. */
public final class StreamText implements Text {
  private final InputStream stream;
  private boolean opened;

  public StreamText(InputStream stream) {
    this.stream = stream;
  }

  @Override
  public OptionalLong length() {
    return OptionalLong.empty();
  }

  @Override
  public InputStream open() {
    if (opened) {
      throw new IllegalStateException("a stream can be read only once");
    }
    opened = true;
    return SequentialInput.owning(stream);
  }
}
