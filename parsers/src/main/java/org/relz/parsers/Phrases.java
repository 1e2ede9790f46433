package org.relz.parsers;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.relz.parsers.io.ComparingOutput;
import org.relz.parsers.io.Decoder;
import org.relz.parsers.io.Destination;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.SkippingOutput;
import org.relz.parsers.io.Verifier;
import org.relz.parsers.run.Job;

/**
 * Checks and decodes parses of any size, in 16 MiB of heap. Each method takes the parse's {@link
 * ParseResult#externalReference}, which is 0 for a plain parse of the text.
 */
public final class Phrases {
  private Phrases() {}

  /**
   * Checks that the phrases are a parse of the text. A stream, or a parse with an external
   * reference, takes a temporary file of the text's size.
   *
   * @throws InvalidPhrasesException at the first phrase that is wrong
   */
  public static ParseResult verify(
      Text text, PhraseReader phrases, long externalReference, ParseOptions options)
      throws IOException {
    if (externalReference > 0) {
      try (InputStream in = text.open()) {
        ComparingOutput comparison = new ComparingOutput(in);
        ParseResult result = decode(phrases, externalReference, comparison, options);
        comparison.finish();
        return result;
      }
    }
    try (RandomAccessText bytes = RandomAccessText.of(text, options)) {
      options.listener().stage("verifying", bytes.size());
      Verifier verifier = new Verifier(bytes, options.listener());
      phrases.transferTo(verifier);
      return verifier.finish();
    }
  }

  /**
   * Writes the text that the phrases stand for into a file, replacing what it held.
   *
   * @throws InvalidPhrasesException at the first phrase that has no meaning
   */
  public static ParseResult decode(
      PhraseReader phrases, long externalReference, Path file, ParseOptions options)
      throws IOException {
    try (Destination destination = Destination.of(file);
        Job job = new Job(options)) {
      return externalReference > 0
          ? decode(phrases, externalReference, destination.out(), options)
          : new Decoder(destination, job).decode(phrases);
    }
  }

  /**
   * Writes the text that the phrases stand for to a stream. Copies reach back any distance, so the
   * text also goes to a temporary file.
   *
   * @throws InvalidPhrasesException at the first phrase that has no meaning
   */
  public static ParseResult decode(
      PhraseReader phrases, long externalReference, OutputStream out, ParseOptions options)
      throws IOException {
    try (Destination destination =
            Destination.of(new SkippingOutput(out, externalReference), options.tempDirectory());
        Job job = new Job(options)) {
      ParseResult all = new Decoder(destination, job).decode(phrases);
      if (all.length() < externalReference) {
        throw new InvalidPhrasesException(
            "the phrases end inside the reference, at byte " + all.length());
      }
      return ParseResult.of(all.length() - externalReference, all.phrases())
          .withExternalReference(externalReference);
    }
  }
}
