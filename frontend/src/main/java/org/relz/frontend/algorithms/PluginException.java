package org.relz.frontend.algorithms;

import java.io.IOException;
import java.nio.file.Path;

/** A jar cannot be used as a plug-in. The message names the jar, the cause and the remedy. */
public final class PluginException extends IOException {
  PluginException(Path jar, String problem) {
    super(message(jar, problem));
  }

  PluginException(Path jar, String problem, Throwable cause) {
    super(message(jar, problem), cause);
  }

  /** The problem may quote a plug-in's own exception, whose message can have several lines. */
  private static String message(Path jar, String problem) {
    return "plug-in " + jar + ": " + problem.replaceAll("\\s*\\R\\s*", " ");
  }
}
