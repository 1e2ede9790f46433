package org.relz.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/**
 * Compresses and restores a text. The streams stay the caller's to close.
 *
 * <p>The {@code relz} command finds compressors as it finds {@linkplain org.relz.parsers.Parser
 * parsers}, through {@code META-INF/services/org.relz.codec.Compressor}.
 */
public interface Compressor {
  /** Returns the name used on the command line and in results. */
  String name();

  /** Returns what the compressor says about itself, its options included. */
  default AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("");
  }

  /** Writes the compressed text. */
  void compress(Text text, OutputStream out, ParseOptions options) throws IOException;

  /** Writes the text that the compressed bytes stand for. */
  void decompress(InputStream in, OutputStream out, ParseOptions options) throws IOException;
}
