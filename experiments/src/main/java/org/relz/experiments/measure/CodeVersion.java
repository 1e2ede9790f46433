package org.relz.experiments.measure;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.relz.frontend.files.Sha256;

/**
 * A hash of the code that a measurement can depend on. The journal reuses a measurement only under
 * the same hash, so code that merely presents results is left out: a change to a plot, a report or
 * a command costs no measurement. Plug-ins are not on the class path, and are hashed one by one.
 */
public final class CodeVersion {
  // These lists decide which class runs under the name of an algorithm.
  private static final String SERVICES = "META-INF/services/org.relz.";

  private static final Pattern IRRELEVANT =
      Pattern.compile(
          String.join(
              "|",
              "META-INF/(?!services/org\\.relz\\.).*",
              "datasets\\.yml",
              "org/relz/(cli|datasets)/.*",
              "org/relz/frontend/(?!algorithms/|jvm/|command/Budget).*",
              "org/relz/experiments/(?!measure/|external/|variants/Variant).*"));

  private CodeVersion() {}

  /** Hashes the jars and folders of a class path. */
  public static String of(String classPath) throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && Files.isDirectory(Path.of(entry))) {
        addFolder(Path.of(entry), checksums);
      } else if (Files.isRegularFile(Path.of(entry))) {
        try (ZipFile jar = new ZipFile(entry)) {
          jar.stream().forEach(file -> add(file.getName(), file.getCrc(), checksums));
        }
      }
    }
    checksums.keySet().removeIf(name -> name.endsWith("/") || IRRELEVANT.matcher(name).matches());
    return Sha256.of(checksums.toString()).substring(0, 16);
  }

  /** The JVM uses only the first class of a name on the class path, but every list of services. */
  private static void add(String name, long checksum, Map<String, Long> checksums) {
    checksums.merge(
        name, checksum, (first, later) -> name.startsWith(SERVICES) ? first + later : first);
  }

  private static void addFolder(Path folder, Map<String, Long> checksums) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        add(name, checksum.getValue(), checksums);
      }
    }
  }
}
