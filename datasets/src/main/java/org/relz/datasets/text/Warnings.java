package org.relz.datasets.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.input.CompressionFormat;

/**
 * The warnings that arise while a text is built. They are saved beside the cached text, so that
 * every later use of it gives them again.
 */
public final class Warnings {
  private static final int MOST_SHOWN = 5;

  private final List<String> shown = new ArrayList<>();
  private long notShown;

  public void add(String warning) {
    if (shown.size() < MOST_SHOWN) {
      // Names from an archive may hold line breaks and a terminal's control characters.
      shown.add(warning.replaceAll("\\p{Cc}", "?"));
    } else {
      notShown++;
    }
  }

  public List<String> list() {
    List<String> all = new ArrayList<>(shown);
    if (notShown > 0) {
      all.add("and " + notShown + " more like these");
    }
    return List.copyOf(all);
  }

  /** Returns the warnings about a user's file that is used as it is, without a cached copy. */
  public static List<String> ofOwnFile(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return CompressionFormat.of(in.readNBytes(CompressionFormat.SIGNATURE_LENGTH)).stream()
          .map(format -> format.warning(file.toString(), TextWriter.Place.AS_GIVEN.toUnpack))
          .toList();
    }
  }

  public static List<String> readBeside(Path text) throws IOException {
    return Files.exists(beside(text)) ? Files.readAllLines(beside(text)) : List.of();
  }

  public static void writeBeside(Path text, List<String> warnings) throws IOException {
    if (warnings.isEmpty()) {
      Files.deleteIfExists(beside(text));
    } else {
      PendingFile.write(beside(text), String.join("\n", warnings).getBytes(UTF_8));
    }
  }

  private static Path beside(Path text) {
    return Path.of(text + ".warnings");
  }
}
