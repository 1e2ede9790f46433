package org.relz.experiments.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.Plugin;

/**
 * Carries the paths of the plug-ins into JMH's forks, as numbered system properties. A parameter of
 * the benchmark would do that too, but it would become a part of the name of each result, and the
 * results of two jars could then not be compared.
 */
final class PluginJars {
  private static final String PROPERTY = "relz.plugin.";

  private PluginJars() {}

  /** Returns the system properties from which {@link #load} loads the same algorithms. */
  static Map<String, String> properties(Algorithms algorithms) {
    Map<String, String> properties = new LinkedHashMap<>();
    for (Plugin plugin : algorithms.plugins()) {
      properties.put(PROPERTY + properties.size(), plugin.jar().toAbsolutePath().toString());
    }
    return properties;
  }

  static Algorithms load() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String jar; (jar = System.getProperty(PROPERTY + jars.size())) != null; ) {
      jars.add(Path.of(jar));
    }
    return Algorithms.load(jars);
  }
}
