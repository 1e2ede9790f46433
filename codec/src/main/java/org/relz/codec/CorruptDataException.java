package org.relz.codec;

import java.io.IOException;

/** Encoded data is damaged, cut short, or not in the format that it is read as. */
public final class CorruptDataException extends IOException {
  /** Reports what is wrong. */
  public CorruptDataException(String message) {
    super(message);
  }

  /** Reports what is wrong, with the exception that revealed it. */
  public CorruptDataException(String message, Throwable cause) {
    super(message, cause);
  }
}
