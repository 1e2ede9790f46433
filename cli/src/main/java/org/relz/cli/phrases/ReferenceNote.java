package org.relz.cli.phrases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relz.cli.io.Input;
import org.relz.cli.io.RereadableText;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Permissions;
import org.relz.frontend.files.Sha256;
import org.relz.frontend.input.Sizes;
import org.relz.frontend.input.TextFiles;
import org.relz.frontend.input.TypedText;
import org.relz.frontend.input.UsageException;

/**
 * What a reader of a phrase file must know about its reference. A phrase file has no header, so
 * {@code parse} keeps this in the file {@code PHRASES.reference}, as one line:
 *
 * <ul>
 *   <li>{@code LENGTH} for an external reference;
 *   <li>{@code file LENGTH sha256 HASH} for a reference file.
 * </ul>
 *
 * @param length the bytes of the reference
 * @param sha256 the hash of the reference file, or empty for an external reference
 */
record ReferenceNote(long length, String sha256) {
  /** The note of a plain parse, for which no file is written. */
  static final ReferenceNote NONE = external(0);

  private static final String FILE_LINE = "file (\\d{1,18}) sha256 ([0-9a-f]{64})";
  private static final int LONGEST_NOTE = 128;

  static ReferenceNote external(long length) {
    return new ReferenceNote(length, "");
  }

  /** Reads a reference file for its hash. */
  static ReferenceNote ofFile(RereadableText reference) throws IOException {
    MessageDigest digest = Sha256.digest();
    try (InputStream in = reference.text().open()) {
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }
    return new ReferenceNote(reference.length(), Sha256.finish(digest));
  }

  boolean isOfFile() {
    return !sha256.isEmpty();
  }

  /** Describes the reference file, so that a user can find it. */
  String describeFile() {
    return length + " bytes with SHA-256 " + sha256;
  }

  /** Returns the note beside the phrases of that name, or {@link #NONE}. */
  static ReferenceNote read(String phrases) throws IOException {
    Path file = Path.of(phrases);
    if (phrases.equals(Input.STANDARD) || !Files.isRegularFile(file)) {
      return NONE;
    }
    Path note = beside(file.toRealPath());
    if (!Files.exists(note)) {
      return NONE;
    }
    String line = TypedText.strip(TextFiles.read(note));
    Matcher ofFile = Pattern.compile(FILE_LINE).matcher(line);
    try {
      return ofFile.matches()
          ? new ReferenceNote(Long.parseLong(ofFile.group(1)), ofFile.group(2))
          : external(Sizes.parse(line));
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

  /** Writes this note beside a phrase file. {@link #NONE} removes the note of an earlier parse. */
  void save(Path phrases, Permissions permissions) throws IOException {
    if (length == 0 && !isOfFile()) {
      Files.deleteIfExists(beside(phrases));
    } else {
      String line = isOfFile() ? "file " + length + " sha256 " + sha256 : Long.toString(length);
      PendingFile.write(beside(phrases), (line + "\n").getBytes(US_ASCII), permissions);
    }
  }

  private static Path beside(Path phrases) {
    return Path.of(phrases + ".reference");
  }
}
