package org.relz.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link Shell} in a new folder, which holds the file {@code text}. */
abstract class ProcessTestBase {
  static final String TEXT = "abracadabra ".repeat(50) + "end";

  private Path folder;

  @BeforeEach
  void writeText(@TempDir Path temp) throws IOException {
    folder = Files.createDirectory(temp.resolve("with space"));
    Files.writeString(file("text"), TEXT);
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Runs a script of real processes. */
  Cli shell(String script) throws IOException, InterruptedException {
    return new Shell(folder).run(script);
  }

  /** Runs commands that only make a test's files, in this process, where they start faster. */
  void prepare(String... lines) {
    for (String line : lines) {
      Cli.run(folder, line).out();
    }
  }
}
