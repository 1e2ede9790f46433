package org.relz.codec.streams;

import com.github.luben.zstd.EndDirective;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.util.Native;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import org.relz.parsers.io.StopSignals;

/**
 * Zstandard, through zstd-jni. The bytes go through its streams in slices, because a single call on
 * a whole array would hold up the garbage collector, and with it all other threads.
 */
final class ZstdCoder {
  private static final int FEWEST_WINDOW_BITS = 10;

  // What Zstandard uses on long streams at our levels. Its choice for short ones can pack worse.
  private static final int SHORTEST_MATCH = 5;

  private static final int SLICE = 1 << 16;

  // A slice of input and one of output. They are kept, since only a collection frees native
  // buffers.
  private static final ThreadLocal<ByteBuffer> BUFFERS =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(2 * SLICE));

  private ZstdCoder() {}

  static void encode(byte[] bytes, int from, int length, Level level, OutputStream packed)
      throws IOException {
    load();
    ByteBuffer in = BUFFERS.get().slice(0, SLICE).limit(0);
    ByteBuffer out = BUFFERS.get().slice(SLICE, SLICE);
    WritableByteChannel sink = Channels.newChannel(packed);
    try (ZstdCompressCtx zstd = new ZstdCompressCtx()) {
      zstd.setLevel(level.zstdLevel())
          .setMinMatch(SHORTEST_MATCH)
          .setWindowLog(windowBits(level.dictionary()));
      // Zstandard fits its window and its tables to the length. The frame need not repeat the
      // length, which the head of the stream has.
      zstd.setContentSize(false).setPledgedSrcSize(length);
      int taken = 0;
      boolean ended = false;
      while (!ended) {
        StopSignals.checkInterrupt();
        int step = Math.min(in.compact().remaining(), length - taken);
        in.put(bytes, from + taken, step).flip();
        taken += step;
        EndDirective next = taken == length ? EndDirective.END : EndDirective.CONTINUE;
        ended = zstd.compressDirectByteBufferStream(out.clear(), in, next) && taken == length;
        sink.write(out.flip());
      }
    }
  }

  /** Returns a stream that the caller must close, since it holds native memory. */
  static InputStream decoder(InputStream packed) throws IOException {
    load();
    return new ZstdInputStreamNoFinalizer(packed)
        .setLongMax(windowBits(StreamCoder.ZSTD_DICTIONARY));
  }

  private static int windowBits(int bytes) {
    return Math.max(
        FEWEST_WINDOW_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, bytes) - 1));
  }

  /**
   * Unpacks the native library into the folder of zstd-jni's property {@code ZstdTempFolder}. That
   * is a folder for data, which may forbid programs, so {@code java.io.tmpdir} is the second
   * choice. Throws an unchecked exception, so that the failure is not taken for damaged data.
   */
  private static void load() {
    try {
      Native.load();
    } catch (LinkageError first) {
      try {
        Native.load(null);
      } catch (LinkageError e) {
        throw new UncheckedIOException(
            new IOException(
                "cannot load Zstandard's native library, which the levels 1 to 5 need, from "
                    + System.getProperty("ZstdTempFolder", System.getProperty("java.io.tmpdir"))
                    + "; choose a temporary folder that is writable and allows programs to run",
                first));
      }
    }
  }
}
