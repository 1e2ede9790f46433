package org.relz.parsers;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.relz.parsers.height.HeightBound;
import org.relz.parsers.io.ComparingOutput;
import org.relz.parsers.relative.JoinedText;
import org.relz.parsers.relative.ReferenceDropper;
import org.relz.parsers.relative.RelativeDecoder;
import org.relz.parsers.run.Job;

/**
 * Parses a text against a reference that the caller keeps, as relative Lempel-Ziv (RLZ) by Kuruppu,
 * Puglisi and Zobel does.
 *
 * <p>The phrases cover the text only. Their sources are positions in the reference followed by the
 * text: with a reference of ℓ bytes, source ℓ is the first byte of the text. Either of the two may
 * be a stream.
 */
public final class RelativeLz {
  private RelativeLz() {}

  /**
   * Has the parser split the reference followed by the text, and pushes the phrases of the text
   * into the sink. With {@link Parsers#rlzPref} this is classic greedy RLZ: each phrase is the
   * longest match in the reference, or a byte that the reference lacks. Other parsers may also copy
   * from earlier in the text.
   *
   * <p>The reference size and strategy of the options are ignored. A reference that is a stream is
   * first copied to a temporary file.
   *
   * @return the length and the number of phrases of the text alone. Its levels and steps are those
   *     of the parser, and so count the reference too.
   * @throws LimitExceededException if the parser cannot index the reference
   * @throws IllegalArgumentException if the parser is bidirectional, since the reference could then
   *     copy from the text
   */
  public static ParseResult parse(
      Parser parser, Text reference, Text text, ParseOptions options, PhraseSink sink)
      throws IOException {
    if (parser.algorithmInfo().bidirectional()) {
      throw new IllegalArgumentException(
          parser.name() + " is bidirectional, so it takes no reference file");
    }
    if (reference.length().isEmpty()) {
      return new Job(options).run(job -> parse(parser, job.map(reference), text, options, sink));
    }
    long ell = reference.length().getAsLong();
    if (options.maxHeight().isPresent()) {
      return HeightBound.apply(
          (plain, phrases) -> parse(parser, reference, text, plain, phrases), ell, options, sink);
    }
    ReferenceDropper textPhrases = new ReferenceDropper(ell, sink);
    ParseResult whole =
        parser.parse(
            new JoinedText(reference, text),
            options.withReference(ReferenceStrategy.PREFIX).withReferenceSize(ell),
            textPhrases);
    return ParseResult.of(whole.length() - ell, textPhrases.count())
        .withLevels(whole.levels())
        .withSteps(whole.steps());
  }

  /**
   * Checks that the phrases spell the text, given the reference. It takes a temporary file as large
   * as the reference and the text together.
   *
   * @throws InvalidPhrasesException at the first phrase that is wrong
   */
  public static ParseResult verify(
      Text reference, Text text, PhraseReader phrases, ParseOptions options) throws IOException {
    try (InputStream in = text.open()) {
      ComparingOutput comparison = new ComparingOutput(in);
      ParseResult result = decode(reference, phrases, comparison, options);
      comparison.finish();
      return result;
    }
  }

  /**
   * Writes the text that the phrases stand for to a stream, which stays the caller's to close. It
   * takes a temporary file as large as the reference and the text together. A file of {@link
   * PhraseFormat#CHECKED} identifies its reference, and any other reference is refused. With bare
   * pairs, a wrong one may give a wrong text.
   *
   * @throws InvalidPhrasesException at the first phrase that has no meaning
   */
  public static ParseResult decode(
      Text reference, PhraseReader phrases, OutputStream out, ParseOptions options)
      throws IOException {
    return new Job(options).run(job -> RelativeDecoder.decode(reference, phrases, out, job));
  }
}
