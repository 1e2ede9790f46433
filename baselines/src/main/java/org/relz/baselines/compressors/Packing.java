package org.relz.baselines.compressors;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.FutureTask;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * The output of a library's compressing stream, which an interrupt or a failure cuts off.
 *
 * <p>Closing such a stream compresses all that it has buffered, and Zstandard then waits in native
 * code for its threads, which can take minutes. So another thread closes it, and the caller can
 * stop waiting. A text that could not be read whole gets no trailer that would make it look whole.
 */
final class Packing extends OutputStream {
  private final OutputStream out;
  private boolean cutOff;

  /** Writes to a stream that stays the caller's to close. */
  Packing(OutputStream out) {
    this.out = out;
  }

  /** Copies the text into a compressing stream that writes to this one, and closes that stream. */
  void pack(InputStream text, OutputStream compressing) throws IOException {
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
        cutOff();
      }
      Thread closer = new Thread(closing, "relz-closer");
      closer.setDaemon(true);
      closer.start();
    }
    try {
      Workers.await(closing);
    } finally {
      cutOff();
    }
  }

  private synchronized void cutOff() {
    cutOff = true;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    Interrupts.checkBeforeIo();
    if (cutOff) {
      throw new IOException("the compression was abandoned");
    }
    out.write(bytes, offset, length);
  }
}
