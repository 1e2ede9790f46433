package org.relz.parsers;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.relz.parsers.io.ComparingOutput;
import org.relz.parsers.io.Decoder;
import org.relz.parsers.io.Destination;
import org.relz.parsers.io.OutputFile;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.SkippingOutput;
import org.relz.parsers.io.Verifier;
import org.relz.parsers.run.Job;

/**
 * Checks and decodes parses of any size, in 16 MiB of heap.
 *
 * <p>Each method takes {@code externalReference}: how many bytes of reference the phrases spell
 * before the text begins. It is the {@link ParseResult#externalReference} of the parse, and is 0
 * unless the reference was external.
 */
public final class Phrases {
  private Phrases() {}

  /**
   * Checks that the phrases are a parse of the text. The check reads the text at random. So if the
   * text is a stream, or the parse has an external reference, it needs a temporary file as large as
   * the text and the reference together.
   *
   * @throws InvalidPhrasesException at the first phrase that is wrong
   */
  public static ParseResult verify(
      Text text, PhraseReader phrases, long externalReference, ParseOptions options)
      throws IOException {
    return new Job(options)
        .run(
            job ->
                externalReference > 0
                    ? decodeAndCompare(text, phrases, externalReference, job)
                    : verifyInPlace(job.map(text), phrases, job));
  }

  private static ParseResult decodeAndCompare(
      Text text, PhraseReader phrases, long externalReference, Job job) throws IOException {
    ComparingOutput comparison = new ComparingOutput(job.own(text.open()));
    ParseResult result = decode(phrases, externalReference, comparison, job.options());
    comparison.finish();
    return result;
  }

  private static ParseResult verifyInPlace(RandomAccessText text, PhraseReader phrases, Job job)
      throws IOException {
    job.listener().stage("verifying", text.size());
    Verifier verifier = new Verifier(text, job.listener());
    phrases.transferTo(verifier);
    return verifier.finish();
  }

  /**
   * Writes the text that the phrases stand for into a file, replacing what it held. A failure
   * leaves the file as it was.
   *
   * @throws InvalidPhrasesException at the first phrase that cannot be decoded
   */
  public static ParseResult decode(
      PhraseReader phrases, long externalReference, Path file, ParseOptions options)
      throws IOException {
    return OutputFile.write(
        file,
        options.tempDirectory(),
        destination ->
            externalReference > 0
                ? decode(phrases, externalReference, destination.out(), options)
                : decode(phrases, destination, options));
  }

  /**
   * Writes the text that the phrases stand for to a stream. Copies reach back any distance, so the
   * text also goes to a temporary file.
   *
   * @throws InvalidPhrasesException at the first phrase that cannot be decoded
   */
  public static ParseResult decode(
      PhraseReader phrases, long externalReference, OutputStream out, ParseOptions options)
      throws IOException {
    try (Destination destination =
        Destination.of(new SkippingOutput(out, externalReference), options.tempDirectory())) {
      ParseResult all = decode(phrases, destination, options);
      if (all.length() < externalReference) {
        throw new InvalidPhrasesException(
            "the phrases end inside the reference, at byte " + all.length());
      }
      return ParseResult.of(all.length() - externalReference, all.phrases())
          .withExternalReference(externalReference);
    }
  }

  private static ParseResult decode(
      PhraseReader phrases, Destination destination, ParseOptions options) throws IOException {
    return new Job(options).run(job -> new Decoder(destination, job).decode(phrases));
  }
}
