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
    if (raw) {
      return Input.text(name, console);
    }
    return decompresses(name)
        ? Text.of(Decompressor.contentOf(name, Input.text(name, console).open(), options.memory()))
        : Input.plainText(name, console);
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

  private boolean decompresses(String name) {
    return !raw && CompressionFormat.isInName(name);
  }
}
