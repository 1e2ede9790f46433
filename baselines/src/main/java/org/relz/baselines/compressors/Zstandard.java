package org.relz.baselines.compressors;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/** Zstandard, by default as {@code zstd -19 --long=31} runs it, on all threads. */
public final class Zstandard extends LibraryCompressor {
  private static final AlgorithmOption<Integer> LEVEL =
      AlgorithmOption.integer("zstd-level", 19, 1, 22, "the level, as in zstd -19");

  private static final int LARGEST_WINDOW_BITS = 31;

  @Override
  public String name() {
    return "zstd";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of(
            "Zstandard with a window of up to 2 GiB, by default as zstd -19 --long=31")
        .asStreaming()
        .withMemory(
            AlgorithmInfo.Space.FIXED, "the library's own: the window, and buffers for each thread")
        .withOptions(LEVEL);
  }

  @Override
  OutputStream open(OutputStream out, Text text, ParseOptions options) throws IOException {
    int needed = Long.SIZE - Long.numberOfLeadingZeros(text.length().orElse(Long.MAX_VALUE));
    int windowBits = Math.max(20, Math.min(LARGEST_WINDOW_BITS, needed));
    // setLong turns on long-distance matching, but ignores a window above 2^27, so setWindowLog
    // follows.
    return new ZstdOutputStream(out, options.option(LEVEL))
        .setLong(27)
        .setWindowLog(windowBits)
        .setWorkers(options.threads())
        .setChecksum(true);
  }

  @Override
  void restore(InputStream in, OutputStream out) throws IOException {
    drain(new ZstdInputStream(in).setLongMax(LARGEST_WINDOW_BITS), out);
  }
}
