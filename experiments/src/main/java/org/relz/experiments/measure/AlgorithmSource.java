package org.relz.experiments.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.relz.codec.Compressor;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.Plugin;
import org.relz.parsers.Parser;

/**
 * Where another JVM finds the algorithm of a task: in a plug-in, or on the class path.
 *
 * @param jar the absolute path of the plug-in; empty for the class path
 * @param sha256 the hash that the jar had when the run began; empty for the class path
 */
record AlgorithmSource(String jar, String sha256) {
  private static final AlgorithmSource CLASS_PATH = new AlgorithmSource("", "");

  static AlgorithmSource of(Task task, Algorithms algorithms) {

    for (Plugin plugin : algorithms.plugins()) {
      Stream<String> provided =
          task.kind() == Task.Kind.COMPRESS
              ? plugin.compressors().stream().map(Compressor::name)
              : plugin.parsers().stream().map(Parser::name);
      if (provided.anyMatch(task.algorithm()::equals)) {
        return new AlgorithmSource(plugin.jar().toAbsolutePath().toString(), plugin.sha256());
      }
    }
    return CLASS_PATH;
  }

  boolean isPlugin() {
    return !jar.isEmpty();
  }

  /**
   * Loads the algorithms. A jar that was rebuilt since the run began is refused, because its
   * results would be saved under the hash of the earlier jar.
   */
  Algorithms load() throws IOException {
    Algorithms loaded = Algorithms.load(isPlugin() ? List.of(Path.of(jar)) : List.of());
    if (isPlugin() && !loaded.plugins().get(0).sha256().equals(sha256)) {
      throw new IOException("the plug-in changed during the run; start the run again");
    }
    return loaded;
  }
}
