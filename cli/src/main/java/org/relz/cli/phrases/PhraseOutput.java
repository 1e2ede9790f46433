package org.relz.cli.phrases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.cli.io.Output;
import org.relz.frontend.command.FormatOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseReference;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseWriter;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.io.PhraseSpool;

/**
 * Writes a parse together with what its readers must know of its reference: in the header of the
 * format {@code checked}, or in a {@link ReferenceNote} if the user asks for bare pairs.
 *
 * @param inputs the names of the command's inputs, which the note must not replace
 */
record PhraseOutput(Output out, FormatOption format, boolean force, List<String> inputs) {
  /** Parses the text into the output, and commits that. */
  ParseResult write(Parser parser, Text text, ParseOptions options, @Nullable Text referenceFile)
      throws IOException {
    Optional<Path> file = out.target();
    if (file.isPresent()) {
      ReferenceNote.checkReplaceable(file.get(), force, inputs);
    }
    ParseResult result;
    ParseReference reference = ParseReference.NONE;
    if (referenceFile == null && options.reference() == ReferenceStrategy.PREFIX) {
      PhraseWriter writer = writer(reference);
      result = parser.parse(text, options, writer);
      if (result.externalReference() > 0) {
        throw new IOException(
            parser.name() + " made an external reference; give --reference random or prune");
      }
      writer.finish();
    } else {
      // The header is written last: only the result tells the length of an external reference, and
      // a reference file that the parser refuses should not be hashed first.
      try (PhraseSpool spool = new PhraseSpool(options.tempDirectory(), 0)) {
        result = parser.parse(text, options, spool);
        reference =
            referenceFile == null
                ? ParseReference.external(result.externalReference())
                : ParseReference.ofFile(referenceFile);
        PhraseWriter writer = writer(reference);
        spool.reader().transferTo(writer);
        writer.finish();
      }
    }
    out.complete();
    ParseReference unrecorded =
        formatFor(reference) == PhraseFormat.CHECKED ? ParseReference.NONE : reference;
    if (file.isPresent()) {
      ReferenceNote.save(unrecorded, file.get(), out.file().orElseThrow());
    } else if (!unrecorded.isFile() && unrecorded.length() > 0) {
      options.listener().notice("verify and decode will need -l " + unrecorded.length());
    }
    out.commit();
    return result;
  }

  private PhraseWriter writer(ParseReference reference) {
    return new PhraseWriter(out.stream(), formatFor(reference), reference);
  }

  private PhraseFormat formatFor(ParseReference reference) {
    return reference.equals(ParseReference.NONE) ? format.format() : format.formatWithReference();
  }
}
