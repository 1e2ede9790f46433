package org.relz.baselines.compressors;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.BrotliOutputStream;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/** Brotli, by default at quality 9, with its largest standard window of 16 MiB, on one thread. */
public final class Brotli extends LibraryCompressor {
  private static final AlgorithmOption<Integer> LEVEL =
      AlgorithmOption.integer("brotli-level", 9, 0, 11, "the quality, as in brotli -q 9");

  @Override
  public String name() {
    return "brotli";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("Brotli with a window of 16 MiB, by default at quality 9")
        .asStreaming()
        .withMemory(AlgorithmInfo.Space.FIXED, "the library's own, set by the level")
        .withOptions(LEVEL);
  }

  @Override
  OutputStream open(OutputStream out, Text text, ParseOptions options) throws IOException {
    loadBrotli();
    return new BrotliOutputStream(
        out, new Encoder.Parameters().setQuality(options.option(LEVEL)).setWindow(24));
  }

  @Override
  void restore(InputStream in, OutputStream out) throws IOException {
    loadBrotli();
    BrotliDecoder.decode(in, out);
  }

  private static void loadBrotli() throws IOException {
    if (!Brotli4jLoader.isAvailable()) {
      throw new IOException(
          "this build has no Brotli library for this platform; build it here",
          Brotli4jLoader.getUnavailabilityCause());
    }
  }
}
