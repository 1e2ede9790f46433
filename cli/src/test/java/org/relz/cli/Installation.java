package org.relz.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.relz.frontend.jvm.Jvm;

/**
 * The program laid out as in the distribution. Tests run before the real jar is packaged, so {@code
 * lib/relz.jar} only points at their class path. To test an unpacked distribution instead, such as
 * an earlier release, give Maven {@code -Drelz.installation=FOLDER}.
 */
final class Installation {
  static final Path HOME = home();

  private Installation() {}

  private static Path home() {
    String chosen = System.getProperty("relz.installation");
    try {
      return chosen == null
          ? install(
              Path.of("target", "installation", System.getProperty("relz.fork", "only"))
                  .toAbsolutePath())
          : Path.of(chosen);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path install(Path home) throws IOException {
    FileUtils.deleteDirectory(home.toFile());
    Path bin = Files.createDirectories(home.resolve("bin"));
    Path lib = Files.createDirectories(home.resolve("lib"));
    Files.copy(Path.of("..", "bin", "relz"), bin.resolve("relz"), COPY_ATTRIBUTES);
    try (InputStream in = requireNonNull(Jvm.class.getResourceAsStream("jvm.options"))) {
      Files.copy(in, lib.resolve("jvm.options"));
    }
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(joining(" ")));
    new JarOutputStream(Files.newOutputStream(lib.resolve("relz.jar")), manifest).close();
    return home;
  }
}
