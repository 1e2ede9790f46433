package org.relz.parsers;

import java.io.IOException;
import java.util.OptionalLong;

/** The job needs more memory than it may use, or is past a fixed limit of the parser or format. */
public final class LimitExceededException extends IOException {
  private final long memoryNeeded;

  /** Reports a limit that more memory would not lift. */
  public LimitExceededException(String message) {
    this(message, -1);
  }

  /** Reports a job that needs a budget of at least {@code memoryNeeded} bytes. */
  public LimitExceededException(String message, long memoryNeeded) {
    super(message);
    this.memoryNeeded = memoryNeeded;
  }

  /** Returns the least {@link ParseOptions#withMemory budget} that could do, if memory is short. */
  public OptionalLong memoryNeeded() {
    return memoryNeeded < 0 ? OptionalLong.empty() : OptionalLong.of(memoryNeeded);
  }
}
