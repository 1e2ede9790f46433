package org.relz.parsers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.relz.parsers.io.ArrayText;
import org.relz.parsers.io.FileText;
import org.relz.parsers.io.StreamText;

/** The bytes to parse. Any byte is text: nothing is reserved, decoded or normalised. */
public interface Text {
  /** Returns the number of bytes, or nothing for a stream, which can be opened only once. */
  OptionalLong length();

  /** Opens the text at its first byte. */
  InputStream open() throws IOException;

  /** Returns a view of the array, which must not change while it is parsed. */
  static Text of(byte[] bytes) {
    return new ArrayText(bytes);
  }

  /** Returns the contents of a file. A named pipe or a device is read as a stream. */
  static Text of(Path file) throws IOException {
    return FileText.of(file);
  }

  /** Returns a text of unknown length. Parsing it closes the stream. */
  static Text of(InputStream stream) {
    return new StreamText(stream);
  }
}
