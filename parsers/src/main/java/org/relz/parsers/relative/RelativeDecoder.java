package org.relz.parsers.relative;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseReference;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Text;
import org.relz.parsers.io.Decoder;
import org.relz.parsers.io.Destination;
import org.relz.parsers.io.SkippingOutput;
import org.relz.parsers.io.Streams;
import org.relz.parsers.run.Job;

/** Rebuilds the joined text in a temporary file, and writes out the part after the reference. */
public final class RelativeDecoder {
  private static final int BUFFER = 1 << 16;

  private RelativeDecoder() {}

  /** Returns the length of the text and the number of phrases. */
  public static ParseResult decode(Text reference, PhraseReader phrases, OutputStream out, Job job)
      throws IOException {
    Text sized = reference.length().isPresent() ? reference : job.map(reference);
    long ell = sized.length().orElseThrow();
    checkReference(sized, phrases.reference());
    Destination destination =
        job.own(Destination.of(new SkippingOutput(out, ell), job.options().tempDirectory()));
    Decoder decoder = new Decoder(destination, job);
    InputStream in = job.own(sized.open());
    byte[] buffer = new byte[BUFFER];
    for (int size; (size = Streams.fill(in, buffer, 0, BUFFER)) > 0; ) {
      decoder.acceptLiterals(buffer, 0, size);
    }
    long count = 0;
    while (phrases.next()) {
      check(phrases, ++count, decoder.position(), ell);
      decoder.accept(phrases.source(), phrases.length());
    }
    return ParseResult.of(decoder.finish().length() - ell, count);
  }

  /** Refuses a reference other than the one that the phrases declare, if they declare one. */
  public static void checkReference(Text reference, Optional<ParseReference> declared)
      throws IOException {
    if (declared.isPresent() && !declared.get().equals(ParseReference.ofFile(reference))) {
      throw new InvalidPhrasesException(
          "the given file is not the reference of these phrases, which have " + declared.get());
    }
  }

  /**
   * The decoder makes the same checks, but its errors would count each byte of the reference as a
   * phrase.
   */
  private static void check(PhraseReader phrase, long number, long joinedPosition, long ell)
      throws InvalidPhrasesException {
    String problem;
    if (phrase.length() == 0 && phrase.source() > 0xff) {
      problem = "is a literal of value " + phrase.source() + ", which is not a byte";
    } else if (phrase.length() > 0 && phrase.source() >= joinedPosition) {
      problem =
          "copies from "
              + phrase.source()
              + ", which is neither in the "
              + ell
              + " bytes of the reference nor earlier in the text";
    } else if (phrase.length() > Long.MAX_VALUE - joinedPosition) {
      problem = "ends past 2^63";
    } else {
      return;
    }
    throw new InvalidPhrasesException(
        "phrase " + number + ", at byte " + (joinedPosition - ell) + ", " + problem);
  }
}
