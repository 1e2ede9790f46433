package org.relz.experiments.ram;

import java.io.IOException;

/** This machine cannot run the experiment safely or correctly. The message gives the reason. */
final class NotPossibleException extends IOException {
  NotPossibleException(String reason) {
    super(reason);
  }
}
