package org.relz.frontend.command;

import java.io.IOException;
import org.relz.frontend.input.Names;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.Text;
import picocli.CommandLine.Option;

/** {@code --format}. */
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "The phrase file's layout: u64 (default), u40, vbyte or text.")
  String name = "u64";

  public PhraseFormat format() {
    return Names.choose("format", name, PhraseFormat.values());
  }

  /** Returns the format for a parse of the text, and refuses one too narrow for its positions. */
  public PhraseFormat formatFor(Text text) throws LimitExceededException {
    if (format() == PhraseFormat.U40 && text.length().orElse(0) > 1L << 40) {
      throw new LimitExceededException(
          "u40 is for texts of up to 1 TiB; use --format u64 or vbyte");
    }
    return format();
  }

  /**
   * Returns the error for bad phrases, with the format that they were read in. A phrase file has no
   * header, so a wrong {@code --format} cannot be told from damage.
   */
  public IOException explain(String file, InvalidPhrasesException e) {
    return new IOException(file + ": " + e.getMessage() + " (read as --format " + name + ")", e);
  }
}
