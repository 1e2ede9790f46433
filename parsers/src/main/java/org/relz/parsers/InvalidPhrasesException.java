package org.relz.parsers;

import java.io.IOException;

/** A phrase file is malformed, or its phrases are not a parse of the text. */
public class InvalidPhrasesException extends IOException {
  /** Reports what is wrong, and where. */
  public InvalidPhrasesException(String message) {
    super(message);
  }
}
