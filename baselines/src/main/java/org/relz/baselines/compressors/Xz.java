package org.relz.baselines.compressors;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** LZMA2 as {@code xz -6} runs it, on one thread. */
public final class Xz extends LibraryCompressor {
  @Override
  public String name() {
    return "xz";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("LZMA2 as xz -6 runs it").asStreaming();
  }

  @Override
  OutputStream open(OutputStream out, Text text, ParseOptions options) throws IOException {
    return new XZOutputStream(out, new LZMA2Options());
  }

  @Override
  void restore(InputStream in, OutputStream out) throws IOException {
    drain(new XZInputStream(in), out);
  }
}
