package org.relz.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.relz.cli.io.Console;
import org.relz.frontend.algorithms.Algorithms;

/**
 * Runs the usual commands on a small file. {@code bin/relz} has the JVM record which classes that
 * loads, so that later commands start sooner.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** The one argument is the file. */
  public static void main(String[] args) throws IOException {
    for (String options :
        List.of(
            "parse -l 10% --json",
            "parse -a relz-fast --memory 256MiB", "parse -a lz -o -", "compress -c -f")) {
      List<String> words = new ArrayList<>(List.of(options.split(" ")));
      words.add(args[0]);
      run(words.toArray(String[]::new));
    }
    Path folder = Files.createTempDirectory("relz-");
    Path fasta = Files.writeString(folder.resolve("a.fa"), ">a\n" + "ACGTTGCAAT\n".repeat(99));
    Path container = folder.resolve("a.relz");
    run("create", container.toString(), fasta.toString());
    run("extract", container.toString(), "a:1-9");
    PathUtils.deleteDirectory(folder);
  }

  private static void run(String... words) {
    Main.run(Console.system(), Algorithms.builtIn()::parsers, words);
  }
}
