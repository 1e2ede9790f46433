package org.relz.cli.phrases;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.cli.io.RereadableText;
import org.relz.frontend.command.FormatOption;
import org.relz.frontend.input.Sizes;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options by which {@code verify} and {@code decode} learn how a phrase file was made. */
final class PhraseFileOptions {
  /** Reads phrases that need no reference file. */
  interface PlainWork {
    ParseResult run(PhraseReader phrases, long externalReference) throws IOException;
  }

  /** Reads phrases that were made against a reference file. */
  interface RelativeWork {
    ParseResult run(PhraseReader phrases, Text reference) throws IOException;
  }

  @Mixin FormatOption format = new FormatOption();

  @Option(
      names = {"-l", "--reference-size"},
      paramLabel = "SIZE",
      description =
          "Only after --reference random or prune: the reference's length. By default it is read from PHRASES.reference.")
  @Nullable String externalSize;

  @Option(
      names = "--reference-file",
      paramLabel = "FILE",
      description = "The file that parse was given with this option.")
  @Nullable String referenceFile;

  /** Refuses options that cannot go together, and returns the names of all the command's inputs. */
  String[] check(String... otherInputs) {
    format.format();
    if (referenceFile != null && externalSize != null) {
      throw new UsageException("give either -l or --reference-file, not both");
    }
    return Input.withReferenceFile(referenceFile, otherInputs);
  }

  /**
   * Opens the phrases and runs {@code relative} if there is a reference file, or else {@code
   * plain}. A reference that contradicts the {@link ReferenceNote} is refused first.
   */
  ParseResult read(
      String phrases, Console console, ParseOptions options, PlainWork plain, RelativeWork relative)
      throws IOException {
    try (InputStream in = Input.text(phrases, console).open()) {
      PhraseReader reader = format.reader(in);
      if (referenceFile == null) {
        return plain.run(reader, externalReference(phrases));
      }
      try (RereadableText reference =
          RereadableText.of(Input.text(referenceFile, console), options)) {
        checkReference(phrases, reference, console);
        return relative.run(reader, reference.text());
      }
    } catch (InvalidPhrasesException e) {
      String hint =
          referenceFile == null
              ? "; if it was made with --reference-file or another --format, give that here too"
              : " with the reference " + referenceFile;
      throw new IOException(format.explain(phrases, e).getMessage() + hint, e);
    }
  }

  private long externalReference(String phrases) throws IOException {
    ReferenceNote note;
    try {
      note = ReferenceNote.read(phrases);
    } catch (IOException damaged) {
      // -l stands in for a note that cannot be read.
      if (externalSize == null) {
        throw damaged;
      }
      note = ReferenceNote.NONE;
    }
    if (note.isOfFile()) {
      throw new IOException(
          phrases
              + " was parsed against a reference of "
              + note.describeFile()
              + "; give that file with --reference-file");
    }
    return externalSize == null ? note.length() : Sizes.parse(externalSize);
  }

  private void checkReference(String phrases, RereadableText reference, Console console)
      throws IOException {
    ReferenceNote note = ReferenceNote.read(phrases);
    if (note.isOfFile()) {
      if (note.length() != reference.length() || !note.equals(ReferenceNote.ofFile(reference))) {
        throw new IOException(
            referenceFile
                + " is not the reference of "
                + phrases
                + ", which has "
                + note.describeFile());
      }
    } else if (note.length() > 0) {
      throw new IOException(phrases + " spells its own reference; leave out --reference-file");
    } else {
      console.note(
          "warning: the phrases come without a .reference file, so the hash of "
              + referenceFile
              + " is not checked");
    }
  }
}
