package org.relz.parsers.io;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.OptionalLong;
import org.relz.parsers.Text;

/** A text in memory. */
public final class ArrayText implements Text {
  final byte[] bytes;

  public ArrayText(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public OptionalLong length() {
    return OptionalLong.of(bytes.length);
  }

  @Override
  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }
}
