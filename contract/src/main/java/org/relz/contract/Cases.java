package org.relz.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Makes the test of one algorithm on one input. */
final class Cases {
  private Cases() {}

  /** The check is given a new folder for temporary files, and must leave the folder empty. */
  static DynamicTest named(
      String algorithm, String input, Path parent, ThrowingConsumer<Path> check) {
    String name = algorithm + ": " + input;
    return DynamicTest.dynamicTest(
        name,
        () -> {
          Path folder = Files.createTempDirectory(parent, "case");
          try {
            check.accept(folder);
            try (Stream<Path> files = Files.list(folder)) {
              assertEquals(List.of(), files.toList(), "temporary files left behind");
            }
          } catch (Exception | AssertionError e) {
            // Maven reports a dynamic test by its number, so the failure carries the name.
            throw new AssertionError(name + ": " + e, e);
          }
        });
  }
}
