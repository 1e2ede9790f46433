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
 * A hash of the code that a measurement can depend on. Plots, reports and commands are not in it.
 */
public final class CodeVersion {
  private static final Pattern IRRELEVANT =
      Pattern.compile(
          "META-INF/.*|datasets\\.yml|org/relz/cli/.*|org/relz/experiments/(?!measure/|external/).*");

  private CodeVersion() {}

  /** Hashes the jars and folders of a class path. */
  public static String of(String classPath) throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && Files.isDirectory(Path.of(entry))) {
        addFolder(Path.of(entry), checksums);
      } else if (Files.isRegularFile(Path.of(entry))) {
        try (ZipFile jar = new ZipFile(entry)) {
          jar.stream().forEach(file -> checksums.putIfAbsent(file.getName(), file.getCrc()));
        }
      }
    }
    checksums.keySet().removeIf(name -> name.endsWith("/") || IRRELEVANT.matcher(name).matches());
    return Sha256.of(checksums.toString()).substring(0, 16);
  }

  private static void addFolder(Path folder, Map<String, Long> checksums) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        checksums.putIfAbsent(
            folder.relativize(file).toString().replace(File.separatorChar, '/'),
            checksum.getValue());
      }
    }
  }
}
