package org.relz.frontend.input;

import java.time.Duration;

/** Time limits as people write them. */
public final class Seconds {
  private static final double MOST = 1e8;

  private Seconds() {}

  public static Duration parse(String text) {
    double seconds = text.strip().matches("\\d+(\\.\\d+)?") ? Double.parseDouble(text) : 0;
    if (seconds < 0.001 || seconds > MOST) {
      throw new UsageException(
          "'" + text + "' is not a time limit; expected a positive number of seconds");
    }
    return Duration.ofMillis((long) (1000 * seconds));
  }
}
