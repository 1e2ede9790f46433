package org.relz.cli.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relz.frontend.algorithms.Algorithms;
import picocli.CommandLine.Option;

/** The option {@code --plugin}, for every command that can run a user's algorithms. */
public final class PluginOptions {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Add the parsers and compressors of this jar. May be repeated.")
  List<Path> jars = new ArrayList<>();

  /** Returns the built-in algorithms, followed by those of the jars. */
  public Algorithms load() throws IOException {
    return Algorithms.load(jars);
  }
}
