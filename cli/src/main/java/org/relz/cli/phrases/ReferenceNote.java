package org.relz.cli.phrases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relz.cli.io.Input;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Permissions;
import org.relz.frontend.input.Sizes;
import org.relz.frontend.input.TextFiles;
import org.relz.frontend.input.TypedText;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseReference;

/**
 * The file {@code PHRASES.reference}, which keeps the {@link ParseReference} of phrases that were
 * written as bare pairs. It has one line:
 *
 * <ul>
 *   <li>{@code LENGTH} for an external reference;
 *   <li>{@code file LENGTH sha256 HASH} for a reference file.
 * </ul>
 */
final class ReferenceNote {
  private static final String FILE_LINE = "file (\\d{1,18}) sha256 ([0-9a-f]{64})";
  private static final int LONGEST_NOTE = 128;

  private ReferenceNote() {}

  /** Returns the reference that is noted beside the phrases of that name, if any. */
  static ParseReference read(String phrases) throws IOException {
    Path file = Path.of(phrases);
    if (phrases.equals(Input.STANDARD) || !Files.isRegularFile(file)) {
      return ParseReference.NONE;
    }
    Path note = beside(file.toRealPath());
    if (!Files.exists(note)) {
      return ParseReference.NONE;
    }
    String line = TypedText.strip(TextFiles.read(note));
    Matcher ofFile = Pattern.compile(FILE_LINE).matcher(line);
    try {
      return ofFile.matches()
          ? new ParseReference(Long.parseLong(ofFile.group(1)), ofFile.group(2))
          : ParseReference.external(Sizes.parse(line));
    } catch (UsageException e) {
      throw new IOException(
          note
              + " should hold the reference's length in bytes, or 'file LENGTH sha256 HASH', and nothing else",
          e);
    }
  }

  /** Refuses a phrase file whose note would replace an input or an unrelated file. */
  static void checkReplaceable(Path phrases, boolean force, List<String> inputs)
      throws IOException {
    Path note = beside(phrases);
    if (!Files.exists(note)) {
      return;
    }
    boolean isNote =
        Files.isRegularFile(note)
            && Files.size(note) < LONGEST_NOTE
            && Files.readString(note, ISO_8859_1).matches("(\\d+|" + FILE_LINE + ")\n");
    for (String input : inputs) {
      Path path = Input.path(input);
      isNote &= !(Files.isRegularFile(path) && Files.isSameFile(path, note));
    }
    if (!isNote || !force) {
      throw new FileAlreadyExistsException(
          note.toString(),
          null,
          isNote ? "add --force to replace it" : "choose another name for the output");
    }
  }

  /** Writes the note of a phrase file, or removes that of an earlier parse if none is needed. */
  static void save(ParseReference reference, Path phrases, Path unfinishedPhrases)
      throws IOException {
    if (reference.equals(ParseReference.NONE)) {
      Files.deleteIfExists(beside(phrases));
    } else {
      long length = reference.length();
      String line =
          reference.isFile()
              ? "file " + length + " sha256 " + reference.sha256()
              : Long.toString(length);
      PendingFile.write(
          beside(phrases),
          (line + "\n").getBytes(US_ASCII),
          Permissions.within(List.of(unfinishedPhrases)));
    }
  }

  private static Path beside(Path phrases) {
    return Path.of(phrases + ".reference");
  }
}
