package org.relz.parsers.io;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;

/**
 * Wraps every stream that comes from a caller, so that it may be a pipe. The JDK's file streams
 * seek in {@code readNBytes(int)}, {@code readAllBytes}, {@code skip} and {@code available}, which
 * fails on a pipe. This class turns all of these into plain reads, and checks for an interrupt
 * before each.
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
    StopSignals.checkInterrupt();
    return in.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    StopSignals.checkInterrupt();
    return in.read(into, offset, Math.min(length, Streams.SLICE));
  }

  @Override
  public void close() throws IOException {
    owned.close();
  }
}
