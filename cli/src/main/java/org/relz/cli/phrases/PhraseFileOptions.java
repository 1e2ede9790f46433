package org.relz.cli.phrases;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.cli.io.Console;
import org.relz.cli.io.ContentOption;
import org.relz.cli.io.Input;
import org.relz.cli.io.OpenText;
import org.relz.frontend.command.FormatOption;
import org.relz.frontend.input.Sizes;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseReference;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Text;
import org.relz.parsers.io.ForwardCopyException;
import org.relz.parsers.relative.RelativeDecoder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options by which {@code verify}, {@code decode} and {@code stats} learn how a phrase file was
 * made.
 */
final class PhraseFileOptions {
  /** Reads phrases that need no reference file. */
  interface PlainWork<T> {
    T run(PhraseReader phrases, long externalReference) throws IOException;
  }

  /** Reads phrases that were made against a reference file. */
  interface RelativeWork<T> {
    T run(PhraseReader phrases, Text reference) throws IOException;
  }

  @Mixin FormatOption format = new FormatOption();
  @Mixin ContentOption content = new ContentOption();

  @Option(
      names = {"-l", "--reference-size"},
      paramLabel = "SIZE",
      description =
          "The reference's length, for bare pairs from --reference random or prune that lack their PHRASES.reference.")
  @Nullable String externalSize;

  @Option(
      names = "--reference-file",
      paramLabel = "FILE",
      description = "The file that parse was given with this option.")
  @Nullable String referenceFile;

  @Option(
      names = "--bidirectional",
      description = "Take copies from later text, as lex-parse makes them, and refuse a cycle.")
  boolean bidirectional;

  /** Refuses options that cannot go together, and returns the names of all the command's inputs. */
  String[] check(String phrases, @Nullable String text) {
    format.format();
    if (referenceFile != null && externalSize != null) {
      throw new UsageException("give either -l or --reference-file, not both");
    }
    if (referenceFile != null && bidirectional) {
      throw new UsageException("a bidirectional parse has no --reference-file");
    }
    return Input.names(text, phrases, referenceFile);
  }

  /**
   * Opens the phrases and runs {@code relative} if there is a reference file, or else {@code
   * plain}. A reference that contradicts what the phrases say is refused first.
   */
  <T> T read(
      String phrases,
      Console console,
      ParseOptions options,
      PlainWork<T> plain,
      RelativeWork<T> relative)
      throws IOException {
    try (InputStream in = Input.text(phrases, console).open()) {
      PhraseReader reader = format.reader(in);
      Optional<ParseReference> known = knownReference(phrases, reader);
      if (referenceFile == null) {
        return plain.run(reader, externalReference(phrases, known.orElse(ParseReference.NONE)));
      }
      try (OpenText reference = content.rereadable(referenceFile, console, options)) {
        if (known.isPresent() && !known.get().isFile()) {
          throw new IOException(phrases + " has " + known.get() + "; leave out --reference-file");
        }
        if (known.isPresent() && reader.reference().isEmpty()) {
          // A header is checked by the work, as the library does that for all its callers.
          RelativeDecoder.checkReference(reference.text(), known);
        } else if (known.isEmpty()) {
          console.note(
              "warning: the phrases are bare pairs without a .reference file, so the hash of "
                  + referenceFile
                  + " is not checked");
        }
        return relative.run(reader, reference.text());
      }
    } catch (InvalidPhrasesException e) {
      throw new IOException(format.explain(phrases, e).getMessage() + hint(e), e);
    }
  }

  /** Names the options that may be missing or wrong. */
  private String hint(InvalidPhrasesException e) {
    if (referenceFile != null) {
      return format.wasChecked() ? "" : " with the reference " + referenceFile;
    }
    String forward =
        e instanceof ForwardCopyException
            ? "; if its parser copies from later text, add --bidirectional"
            : "";
    return format.wasChecked() || bidirectional
        ? forward
        : forward
            + "; if it was made with --reference-file or another --format, give that here too";
  }

  /** Returns the reference that the header gives, or else the {@link ReferenceNote}. */
  private Optional<ParseReference> knownReference(String phrases, PhraseReader reader)
      throws IOException {
    if (reader.reference().isPresent()) {
      return reader.reference();
    }
    try {
      return Optional.of(ReferenceNote.read(phrases))
          .filter(note -> !note.equals(ParseReference.NONE));
    } catch (IOException damaged) {
      // -l stands in for a note that cannot be read.
      if (externalSize == null) {
        throw damaged;
      }
      return Optional.empty();
    }
  }

  private long externalReference(String phrases, ParseReference known) throws IOException {
    if (known.isFile()) {
      throw new IOException(
          phrases + " was parsed against " + known + "; give that file with --reference-file");
    }
    long given = externalSize == null ? known.length() : Sizes.parse(externalSize);
    if (format.wasChecked() && given != known.length()) {
      throw new IOException(phrases + " has " + known + "; leave out -l");
    }
    return given;
  }
}
