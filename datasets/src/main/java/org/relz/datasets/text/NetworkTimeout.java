package org.relz.datasets.text;

import java.time.Duration;
import org.relz.frontend.input.Seconds;

/** How long a server may stay silent before a download or a git fetch gives up on it. */
public final class NetworkTimeout {
  /** The system property that sets the time, in seconds. */
  public static final String PROPERTY = "relz.networkTimeout";

  private NetworkTimeout() {}

  public static Duration get() {
    return Seconds.parse(System.getProperty(PROPERTY, "30"));
  }
}
