package org.relz.baselines.compressors;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.FutureTask;
import org.relz.codec.Compressor;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.BulkOutputStream;
import org.relz.parsers.io.SequentialInput;
import org.relz.parsers.io.StopSignals;
import org.relz.parsers.run.Workers;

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
      throw StopSignals.interruption();
    }
    out.flush();
  }

  @Override
  public void decompress(InputStream in, OutputStream out, ParseOptions options)
      throws IOException {
    try {
      restore(new BufferedInputStream(SequentialInput.borrowing(in), BUFFER), out);
    } catch (ClosedByInterruptException e) {
      throw StopSignals.interruption();
    }
  }

  /**
   * The stream into which a library's compressor writes. After an interrupt or a failure it refuses
   * all further bytes, so that a text that was not read whole gets no trailer that would make it
   * look whole.
   *
   * <p>Closing a compressor's stream compresses all that it has buffered, and Zstandard then waits
   * in native code for its threads, which can take minutes. So another thread closes that stream,
   * and an interrupted caller can stop waiting.
   */
  private static final class AbortableOutput extends BulkOutputStream {
    private final OutputStream out;
    private boolean aborted;

    /** Writes to a stream that stays the caller's to close. */
    AbortableOutput(OutputStream out) {
      this.out = out;
    }

    /**
     * Copies the text into a compressing stream that writes to this one, and closes that stream.
     */
    void compress(InputStream text, OutputStream compressing) throws IOException {
      FutureTask<Boolean> closing =
          new FutureTask<>(
              () -> {
                compressing.close();
                return true;
              });
      boolean whole = false;
      try {
        text.transferTo(compressing);
        whole = true;
      } finally {
        if (!whole) {
          abort();
        }
        Thread closer = new Thread(closing, "relz-closer");
        closer.setDaemon(true);
        closer.start();
      }
      try {
        Workers.await(closing);
      } finally {
        abort();
      }
    }

    private synchronized void abort() {
      aborted = true;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
      StopSignals.checkInterrupt();
      if (aborted) {
        throw new IOException("the compression was abandoned");
      }
      out.write(bytes, offset, length);
    }
  }
}
