package org.relz.baselines.compressors;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import org.relz.codec.Compressor;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.SequentialInput;
import org.relz.parsers.run.Interrupts;

/** A general-purpose compressor from its own library. It takes no notice of the memory budget. */
abstract class LibraryCompressor implements Compressor {
  private static final int BUFFER = 1 << 16;

  /** Returns the library's stream that compresses into {@code out}. */
  abstract OutputStream open(OutputStream out, Text text, ParseOptions options) throws IOException;

  /** Decompresses with the library. */
  abstract void restore(InputStream in, OutputStream out) throws IOException;

  /** Copies the text from a library's decompressing stream, and closes that stream. */
  static void drain(InputStream text, OutputStream out) throws IOException {
    try (text) {
      // A few compressed bytes can stand for gigabytes, so reading the text checks for interrupts
      // too.
      SequentialInput.borrowing(text).transferTo(out);
    }
  }

  @Override
  public void compress(Text text, OutputStream out, ParseOptions options) throws IOException {
    try (InputStream in = SequentialInput.owning(text.open())) {
      AbortableOutput output = new AbortableOutput(out);
      output.compress(in, open(new BufferedOutputStream(output, BUFFER), text, options));
    } catch (ClosedByInterruptException e) {
      throw Interrupts.failure();
    }
    out.flush();
  }

  @Override
  public void decompress(InputStream in, OutputStream out, ParseOptions options)
      throws IOException {
    try {
      restore(new BufferedInputStream(SequentialInput.borrowing(in), BUFFER), out);
    } catch (ClosedByInterruptException e) {
      throw Interrupts.failure();
    }
  }
}
