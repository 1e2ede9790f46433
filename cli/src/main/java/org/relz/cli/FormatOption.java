package org.relz.cli;

import java.io.IOException;
import org.relz.experiments.input.Names;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.PhraseFormat;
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

  /** A phrase file has no header, so a wrong format looks like damage. The error says both. */
  IOException explain(String file, InvalidPhrasesException e) {
    return new IOException(file + ": " + e.getMessage() + " (read as --format " + name + ")", e);
  }
}
