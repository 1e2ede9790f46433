package org.relz.parsers;

import java.io.IOException;
import java.nio.channels.FileChannel;
import org.relz.parsers.io.Decoder;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.Verifier;

/** Checks and decodes parses of any size, in a fixed amount of heap. */
public final class Phrases {
  private Phrases() {}

  /**
   * Checks that the phrases are a parse of the text. A stream is copied to a temporary file first.
   *
   * @throws InvalidPhrasesException at the first phrase that is wrong
   */
  public static ParseResult verify(Text text, PhraseReader phrases, ParseOptions options)
      throws IOException {
    try (RandomAccessText bytes = RandomAccessText.of(text, options)) {
      options.listener().stage("verifying", bytes.size());
      Verifier verifier = new Verifier(bytes, options.listener());
      phrases.transferTo(verifier);
      return verifier.finish();
    }
  }

  /**
   * Writes the text that the phrases stand for into an empty file, open for reading and writing.
   *
   * @throws InvalidPhrasesException at the first phrase that has no meaning
   */
  public static ParseResult decode(PhraseReader phrases, FileChannel file, ParseOptions options)
      throws IOException {
    options.listener().stage("decoding", -1);
    Decoder decoder = new Decoder(file, options.listener());
    phrases.transferTo(decoder);
    return decoder.finish();
  }
}
