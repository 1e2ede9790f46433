package org.relz.codec;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import org.relz.parsers.Text;

/** A text with the name and the suffix that it gets as a {@link Member}. */
public record NamedText(String name, String suffix, Text content) implements Text {
  @Override
  public OptionalLong length() {
    return content.length();
  }

  @Override
  public InputStream open() throws IOException {
    return content.open();
  }
}
