package org.relz.parsers.io;

import org.relz.parsers.InvalidPhrasesException;

/** A copy from later text, in phrases that were not read as bidirectional. */
public final class ForwardCopyException extends InvalidPhrasesException {
  ForwardCopyException(String message) {
    super(message);
  }
}
