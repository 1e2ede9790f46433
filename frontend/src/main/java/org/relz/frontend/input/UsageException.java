package org.relz.frontend.input;

/** The user asked for something that has no meaning. The message says what would have one. */
public final class UsageException extends IllegalArgumentException {
  public UsageException(String message) {
    super(message);
  }
}
