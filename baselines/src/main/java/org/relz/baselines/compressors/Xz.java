package org.relz.baselines.compressors;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** LZMA2 from XZ for Java, by default as {@code xz -6} runs it, on one thread. */
public final class Xz extends LibraryCompressor {
  private static final AlgorithmOption<Integer> LEVEL =
      AlgorithmOption.integer("xz-level", 6, 0, 9, "the preset, as in xz -6");

  @Override
  public String name() {
    return "xz";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("LZMA2 from XZ for Java, by default as xz -6")
        .asStreaming()
        .withMemory(AlgorithmInfo.Space.FIXED, "the library's own, set by the level")
        .withOptions(LEVEL);
  }

  @Override
  OutputStream open(OutputStream out, Text text, ParseOptions options) throws IOException {
    return new XZOutputStream(out, new LZMA2Options(options.option(LEVEL)));
  }

  @Override
  void restore(InputStream in, OutputStream out) throws IOException {
    drain(new XZInputStream(in), out);
  }
}
