package org.relz.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/** Compresses and restores a text. The streams stay the caller's to close. */
public interface Compressor {
  /** Returns the name used on the command line and in results. */
  String name();

  /** Writes the compressed text. */
  void compress(Text text, OutputStream out, ParseOptions options) throws IOException;

  /** Writes the text that the compressed bytes stand for. */
  void decompress(InputStream in, OutputStream out, ParseOptions options) throws IOException;
}
