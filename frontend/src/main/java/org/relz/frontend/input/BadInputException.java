package org.relz.frontend.input;

/**
 * A file that the user gave holds bad data. The message is written for the user, and a command
 * prints it as it is and exits with status 1. A bad command line is a {@link UsageException}.
 */
public class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }
}
