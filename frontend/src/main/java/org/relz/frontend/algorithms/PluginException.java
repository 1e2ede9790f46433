package org.relz.frontend.algorithms;

import java.io.IOException;
import java.nio.file.Path;

/** A jar cannot be used as a plug-in. The message names the jar, the cause and the remedy. */
public final class PluginException extends IOException {
  PluginException(Path jar, String problem) {
    super("plug-in " + jar + ": " + problem);
  }

  PluginException(Path jar, String problem, Throwable cause) {
    super("plug-in " + jar + ": " + problem, cause);
  }
}
