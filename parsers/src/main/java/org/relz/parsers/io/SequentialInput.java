package org.relz.parsers.io;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import org.relz.parsers.run.Interrupts;

/**
 * Guards every stream that comes from a caller. Only plain reads reach that stream, because the
 * JDK's file streams seek in {@code readNBytes(int)}, {@code readAllBytes}, {@code skip} or {@code
 * available}, which fails on a pipe. Each read first checks for an interrupt.
 */
public final class SequentialInput extends InputStream {
  private final InputStream in;
  private final Closeable owned;

  private SequentialInput(InputStream in, Closeable owned) {
    this.in = in;
    this.owned = owned;
  }

  /** Reads a stream that stays the caller's to close. */
  public static InputStream borrowing(InputStream in) {
    return new SequentialInput(in, () -> {});
  }

  /**
   * Reads a stream and closes it. A plain {@link FileInputStream} is read through its channel, so
   * that an interrupt also ends a read that waits on a silent pipe.
   */
  public static InputStream owning(InputStream in) {
    return new SequentialInput(
        in.getClass() == FileInputStream.class
            ? Channels.newInputStream(((FileInputStream) in).getChannel())
            : in,
        in);
  }

  @Override
  public int read() throws IOException {
    Interrupts.checkBeforeIo();
    return in.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Interrupts.checkBeforeIo();
    return in.read(into, offset, Math.min(length, Streams.SLICE));
  }

  @Override
  public void close() throws IOException {
    owned.close();
  }
}
