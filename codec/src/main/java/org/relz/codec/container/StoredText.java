package org.relz.codec.container;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.relz.codec.fasta.LineVisitor;
import org.relz.parsers.ParseOptions;

/** The text of a container file, read at any offset. It serves one thread at a time. */
public interface StoredText extends Closeable {
  /** Opens a container of any version, or several joined. */
  static StoredText open(Path file, ParseOptions options) throws IOException {
    return SeekableContainer.open(file, options);
  }

  long length();

  /**
   * Fills {@code into[from, from + count)} with the text at {@code offset}. The text must have that
   * many bytes there.
   */
  void read(long offset, byte[] into, int from, int count) throws IOException;

  /**
   * Passes the whole text to a visitor. Of FASTA, this decodes only the headers and line lengths.
   */
  void visit(LineVisitor visitor) throws IOException;
}
