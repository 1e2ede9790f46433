package org.relz.experiments.datasets;

import java.io.IOException;

/** A file is damaged or of the wrong kind, as opposed to a failure of the disk or the network. */
final class BadDataException extends IOException {
  BadDataException(String message) {
    super(message);
  }

  BadDataException(String message, Throwable cause) {
    super(message, cause);
  }
}
