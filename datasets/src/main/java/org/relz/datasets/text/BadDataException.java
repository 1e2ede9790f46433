package org.relz.datasets.text;

import java.io.IOException;

/** A file is damaged or of the wrong kind, as opposed to a failure of the disk or the network. */
public final class BadDataException extends IOException {
  public BadDataException(String message) {
    super(message);
  }

  public BadDataException(String message, Throwable cause) {
    super(message, cause);
  }
}
