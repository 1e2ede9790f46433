package org.relz.parsers;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.relz.parsers.io.Decoder;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.Tee;
import org.relz.parsers.io.TempFile;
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
   * Writes the text that the phrases stand for into a file, replacing what it held.
   *
   * @throws InvalidPhrasesException at the first phrase that has no meaning
   */
  public static ParseResult decode(PhraseReader phrases, Path file, ParseOptions options)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        FileChannel history = FileChannel.open(file)) {
      return decode(
          phrases,
          new Decoder(out, history, Files.getFileStore(file).getUsableSpace(), options.listener()));
    }
  }

  /**
   * Writes the text that the phrases stand for to a stream. Copies reach back any distance, so the
   * text also goes to a temporary file.
   *
   * @throws InvalidPhrasesException at the first phrase that has no meaning
   */
  public static ParseResult decode(PhraseReader phrases, OutputStream out, ParseOptions options)
      throws IOException {
    try (TempFile history = new TempFile(options.tempDirectory())) {
      long room = Files.getFileStore(options.tempDirectory()).getUsableSpace();
      return decode(
          phrases, new Decoder(new Tee(history, out), history.channel(), room, options.listener()));
    }
  }

  private static ParseResult decode(PhraseReader phrases, Decoder decoder) throws IOException {
    phrases.transferTo(decoder);
    return decoder.finish();
  }
}
