package org.relz.baselines.compressors;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.FutureTask;
import org.relz.parsers.io.BulkOutputStream;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * The stream into which a library's compressor writes. After an interrupt or a failure it refuses
 * all further bytes, so that a text that was not read whole gets no trailer that would make it look
 * whole.
 *
 * <p>Closing a compressor's stream compresses all that it has buffered, and Zstandard then waits in
 * native code for its threads, which can take minutes. So another thread closes that stream, and an
 * interrupted caller can stop waiting.
 */
final class AbortableOutput extends BulkOutputStream {
  private final OutputStream out;
  private boolean aborted;

  /** Writes to a stream that stays the caller's to close. */
  AbortableOutput(OutputStream out) {
    this.out = out;
  }

  /** Copies the text into a compressing stream that writes to this one, and closes that stream. */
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
    Interrupts.checkBeforeIo();
    if (aborted) {
      throw new IOException("the compression was abandoned");
    }
    out.write(bytes, offset, length);
  }
}
