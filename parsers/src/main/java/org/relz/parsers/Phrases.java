package org.relz.parsers;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.relz.parsers.height.BidirectionalText;
import org.relz.parsers.height.Chains;
import org.relz.parsers.height.Heights;
import org.relz.parsers.height.TableText;
import org.relz.parsers.io.ComparingOutput;
import org.relz.parsers.io.Decoder;
import org.relz.parsers.io.Destination;
import org.relz.parsers.io.OutputFile;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.SkippingOutput;
import org.relz.parsers.io.Verifier;
import org.relz.parsers.run.Job;

/**
 * Checks and decodes parses of any size in 16 MiB of heap, measures them, and reads them at random.
 *
 * <p>{@code externalReference} is how many bytes of reference the phrases spell before the text
 * begins. It is the {@link ParseResult#externalReference} of the parse, and is 0 unless the
 * reference was external. A file of {@link PhraseFormat#CHECKED} holds that number itself, so 0
 * will do for it.
 *
 * <p>A copy from later text is refused, unless the options are {@link
 * ParseOptions#withBidirectional}.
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
    long skipped = bytesBeforeText(phrases, externalReference);
    return new Job(options)
        .run(
            job ->
                skipped > 0
                    ? decodeAndCompare(text, phrases, skipped, job)
                    : verifyInPlace(job.map(text), phrases, job));
  }

  /** Returns the length of the external reference, which the file knows better than the caller. */
  private static long bytesBeforeText(PhraseReader phrases, long given) throws IOException {
    ParseReference declared = phrases.reference().orElse(ParseReference.external(given));
    if (declared.isFile() || (given > 0 && given != declared.length())) {
      throw new InvalidPhrasesException("the phrases were made with " + declared);
    }
    return declared.length();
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
    if (job.options().bidirectional()) {
      return Chains.verify(text, phrases, job);
    }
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
    long skipped = bytesBeforeText(phrases, externalReference);
    return OutputFile.write(
        file,
        options.tempDirectory(),
        destination ->
            skipped > 0 || options.bidirectional()
                ? decode(phrases, skipped, destination.out(), options)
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
    long skipped = bytesBeforeText(phrases, externalReference);
    if (options.bidirectional()) {
      return BidirectionalText.decode(phrases, skipped, out, options);
    }
    try (Destination destination =
        Destination.of(new SkippingOutput(out, skipped), options.tempDirectory())) {
      ParseResult all = decode(phrases, destination, options);
      if (all.length() < skipped) {
        throw new InvalidPhrasesException(
            "the phrases end inside the reference, at byte " + all.length());
      }
      return ParseResult.of(all.length() - skipped, all.phrases()).withExternalReference(skipped);
    }
  }

  private static ParseResult decode(
      PhraseReader phrases, Destination destination, ParseOptions options) throws IOException {
    return new Job(options).run(job -> new Decoder(destination, job).decode(phrases));
  }

  /** Opens a phrase file for random access, with the default options. */
  public static PhraseText open(Path file, PhraseFormat format) throws IOException {
    return open(file, format, ParseOptions.defaults());
  }

  /**
   * Opens a phrase file for random access. Phrases beyond half of the memory budget go to a
   * temporary file. A parse with an external reference must have the format {@link
   * PhraseFormat#CHECKED}, and one against a reference file is refused.
   */
  public static PhraseText open(Path file, PhraseFormat format, ParseOptions options)
      throws IOException {
    try (InputStream in = Text.of(file).open()) {
      PhraseReader phrases = new PhraseReader(in, format);
      if (phrases.reference().isEmpty() && Files.exists(Path.of(file + ".reference"))) {
        throw new InvalidPhrasesException(
            file + " has a reference; write it in the format checked");
      }
      long skipped = bytesBeforeText(phrases, 0);
      return options.bidirectional()
          ? new BidirectionalText(phrases, skipped, options)
          : new TableText(phrases, skipped, Text.of(new byte[0]), Long.MAX_VALUE, options);
    }
  }

  /**
   * Returns the statistics of a parse, within the memory budget. The heights that do not fit in it
   * go to a temporary file, at one byte each if they are below 256, and else at two or four.
   *
   * @param reference that of the parse; {@link ParseReference#NONE} will do if the file has a
   *     header
   */
  public static ParseStatistics statistics(
      PhraseReader phrases, ParseReference reference, ParseOptions options) throws IOException {
    ParseReference declared = phrases.reference().orElse(reference);
    long fileBytes = declared.isFile() ? declared.length() : 0;
    return Heights.of(phrases, declared.length() - fileBytes, fileBytes, options);
  }
}
