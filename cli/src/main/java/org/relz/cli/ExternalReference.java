package org.relz.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Permissions;
import org.relz.frontend.input.Sizes;
import org.relz.frontend.input.TextFiles;
import org.relz.frontend.input.UsageException;
import picocli.CommandLine.Option;

/**
 * The length of the external reference at the front of a parse. A phrase file has no header to hold
 * it, so {@code parse} leaves it in a file beside it, and {@code -l} gives it where there is none.
 */
final class ExternalReference {
  @Option(
      names = {"-l", "--reference-size"},
      paramLabel = "SIZE",
      description =
          "Only after --reference random or prune: the reference's length. By default it is read from PHRASES.reference.")
  @Nullable String size;

  private static Path besides(Path phrases) {
    return Path.of(phrases + ".reference");
  }

  long length(String phrases) throws IOException {
    if (size != null) {
      return Sizes.parse(size);
    }
    Path file = Path.of(phrases);
    if (phrases.equals(Input.STANDARD) || !Files.isRegularFile(file)) {
      return 0;
    }
    Path note = besides(file.toRealPath());
    try {
      return Files.exists(note) ? Sizes.parse(TextFiles.read(note)) : 0;
    } catch (UsageException e) {
      throw new IOException(
          note + " should hold the reference's length in bytes and nothing else", e);
    }
  }

  /** Refuses a phrase file whose note would replace, or be mistaken for, an unrelated file. */
  static void check(Path phrases, boolean force) throws IOException {
    Path note = besides(phrases);
    if (!Files.exists(note)) {
      return;
    }
    boolean ours =
        Files.isRegularFile(note)
            && Files.size(note) < 32
            && Files.readString(note, ISO_8859_1).matches("\\d+\n");
    if (!ours || !force) {
      throw new FileAlreadyExistsException(
          note.toString(),
          null,
          ours ? "add --force to replace it" : "choose another name for the output");
    }
  }

  /** Records the length for a phrase file, or removes what an earlier one left. */
  static void save(Path phrases, long length, Permissions permissions) throws IOException {
    if (length > 0) {
      PendingFile.write(besides(phrases), (length + "\n").getBytes(US_ASCII), permissions);
    } else {
      Files.deleteIfExists(besides(phrases));
    }
  }
}
