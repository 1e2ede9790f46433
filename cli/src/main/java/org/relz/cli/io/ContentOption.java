package org.relz.cli.io;

import java.io.IOException;
import org.relz.frontend.input.CompressionFormat;
import org.relz.frontend.input.Decompressor;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import picocli.CommandLine.Option;

/** {@code --raw}. Without it, the text of a compressed file is its content. */
public final class ContentOption {
  @Option(
      names = "--raw",
      description = "Take a .gz, .bgz, .xz, .bz2 or .zst file as the bytes it is.")
  public boolean raw;

  /** Opens a text to read once. The content of a compressed file is a stream. */
  public Text open(String name, Console console, ParseOptions options) throws IOException {
    return of(name, Input.text(name, console), console, options);
  }

  /** Is like {@link #open}, given the bytes of the named file. */
  public Text of(String name, Text bytes, Console console, ParseOptions options)
      throws IOException {
    if (decompresses(name)) {
      return Text.of(Decompressor.contentOf(name, bytes.open(), options.memory()));
    }
    return raw ? bytes : Input.warnIfCompressed(name, bytes, console);
  }

  /**
   * Opens a text so that a compressed file gives the same results as a plain one, for which its
   * content goes to a temporary file. A pipe stays a stream.
   */
  public OpenText likeFile(String name, Console console, ParseOptions options) throws IOException {
    Text text = open(name, console, options);
    return decompresses(name) ? OpenText.rereadable(text, options) : OpenText.asItIs(text);
  }

  /** Opens a text to read several times, even if it comes from a pipe. */
  public OpenText rereadable(String name, Console console, ParseOptions options)
      throws IOException {
    return OpenText.rereadable(open(name, console, options), options);
  }

  public boolean decompresses(String name) {
    return !raw && CompressionFormat.isInName(name);
  }
}
