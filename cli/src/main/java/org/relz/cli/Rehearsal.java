package org.relz.cli;

import java.util.ArrayList;
import java.util.List;
import org.relz.cli.io.Console;
import org.relz.frontend.algorithms.Algorithms;

/**
 * Runs the usual commands on a small file. {@code bin/relz} has the JVM record which classes that
 * loads, so that later commands start sooner.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** The one argument is the file. */
  public static void main(String[] args) {
    for (String options :
        List.of(
            "parse -l 10% --json",
            "parse -a relz-fast --memory 256MiB", "parse -a lz -o -", "compress -c -f")) {
      List<String> words = new ArrayList<>(List.of(options.split(" ")));
      words.add(args[0]);
      Main.run(Console.system(), Algorithms.builtIn()::parsers, words.toArray(String[]::new));
    }
  }
}
