package org.relz.frontend.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.jspecify.annotations.Nullable;
import org.relz.frontend.input.Names;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Text;
import picocli.CommandLine.Option;

/** {@code --format}. */
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "The phrase file's layout: u64, u40, vbyte, text or checked. The default is u64, or checked for a parse that has a reference outside its text.")
  @Nullable String name;

  // How many bytes of a phrase file show whether it is text.
  private static final int SAMPLE = 64;

  // The format in which a file was read, for messages.
  private PhraseFormat readAs = PhraseFormat.U64;

  public PhraseFormat format() {
    return name == null ? PhraseFormat.U64 : Names.choose("format", name, PhraseFormat.values());
  }

  /** Returns the format for a parse that is wrong if it is read without its reference. */
  public PhraseFormat formatWithReference() {
    return name == null ? PhraseFormat.CHECKED : format();
  }

  /** Starts to read a phrase file. Without {@code --format}, it is text if it looks so. */
  public PhraseReader reader(InputStream in) throws IOException {
    readAs = format();
    PushbackInputStream whole = new PushbackInputStream(in, SAMPLE);
    if (name == null) {
      byte[] start = whole.readNBytes(SAMPLE);
      whole.unread(start);
      readAs = looksLikeText(start) ? PhraseFormat.TEXT : readAs;
    }
    PhraseReader reader = new PhraseReader(whole, readAs);
    PhraseFormat ofBarePairs = readAs;
    // A header that cannot be read is an error of the format checked.
    readAs = PhraseFormat.CHECKED;
    readAs = reader.reference().isPresent() ? readAs : ofBarePairs;
    return reader;
  }

  /**
   * The first number of a u64 file ends in two zero bytes, since it is below 2^48. No text has
   * those, in UTF-8 or in UTF-16.
   */
  private static boolean looksLikeText(byte[] start) {
    String sample = new String(start, ISO_8859_1);
    boolean utf16 = sample.matches("(?s)(\\xff\\xfe|\\xfe\\xff)(?!.{4}\\x00\\x00).*");
    return utf16 || (sample.matches("[\\s -\\xff]+") && sample.matches("(?si).*(\\d|#|source).*"));
  }

  /** Returns the format for a parse of the text, and refuses one too narrow for its positions. */
  public PhraseFormat formatFor(Text text) throws LimitExceededException {
    if (format() == PhraseFormat.U40 && text.length().orElse(0) > 1L << 40) {
      throw new LimitExceededException(
          "u40 is for texts of up to 1 TiB; use --format u64 or vbyte");
    }
    return format();
  }

  /** Tells whether the file that was read has a header, so that no option can be missing. */
  public boolean wasChecked() {
    return readAs == PhraseFormat.CHECKED;
  }

  /**
   * Returns the error for bad phrases, with the format that they were read in. Bare pairs have no
   * header, so a wrong {@code --format} cannot be told from damage.
   */
  public IOException explain(String file, InvalidPhrasesException e) {
    return new IOException(
        file + ": " + e.getMessage() + " (read as --format " + Names.of(readAs) + ")", e);
  }
}
