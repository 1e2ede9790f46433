package org.relz.codec.streams;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import com.github.luben.zstd.util.Native;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.relz.parsers.io.Streams;

/**
 * Zstandard, through zstd-jni. The bytes go through its streams in slices, because a single call on
 * a whole array would hold up the garbage collector, and with it all other threads.
 */
final class ZstdCoder {
  private static final int FEWEST_WINDOW_BITS = 10;

  private ZstdCoder() {}

  static void encode(byte[] bytes, int from, int length, Level level, OutputStream packed)
      throws IOException {
    load();
    try (ZstdOutputStreamNoFinalizer out =
        new ZstdOutputStreamNoFinalizer(packed, level.zstdLevel())) {
      // Zstandard sizes its tables by the window, so a short stream gets a short window.
      out.setWindowLog(windowBits(Math.min(length, level.dictionary())));
      Streams.write(out, bytes, from, from + length);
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

  /** Throws an unchecked exception, so that the failure is not taken for damaged data. */
  private static void load() {
    try {
      Native.load();
    } catch (LinkageError e) {
      throw new UncheckedIOException(
          new IOException(
              "cannot load Zstandard's native library, which the levels 1 to 5 need;"
                  + " java.io.tmpdir must be a writable folder that allows programs to run",
              e));
    }
  }
}
