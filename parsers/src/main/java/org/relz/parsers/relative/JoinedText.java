package org.relz.parsers.relative;

import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.OptionalLong;
import org.relz.parsers.Text;

/** A reference of known length, followed by a text that may be a stream. */
public record JoinedText(Text reference, Text text) implements Text {
  @Override
  public OptionalLong length() {
    return text.length().isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(reference.length().orElseThrow() + text.length().getAsLong());
  }

  @Override
  public InputStream open() throws IOException {
    InputStream first = reference.open();
    try {
      return new SequenceInputStream(first, text.open());
    } catch (IOException | RuntimeException e) {
      first.close();
      throw e;
    }
  }
}
