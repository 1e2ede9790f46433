package org.relz.baselines.compressors;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.decoder.DecoderJNI;
import com.aayushatharva.brotli4j.encoder.BrotliOutputStream;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.StopSignals;

/** Brotli, by default at quality 9, with its largest standard window of 16 MiB, on one thread. */
public final class Brotli extends LibraryCompressor {
  private static final AlgorithmOption<Integer> LEVEL =
      AlgorithmOption.integer("brotli-level", 9, 0, 11, "the quality, as in brotli -q 9");
  private static final int INPUT = 1 << 16;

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

  /**
   * Drives the native decoder. The library's own stream gives up on a text that ends exactly where
   * its window does, because the decoder then needs one more call, with no input, to finish.
   */
  @Override
  void restore(InputStream in, OutputStream out) throws IOException {
    loadBrotli();
    ReadableByteChannel source = Channels.newChannel(in);
    // An interrupt closes a channel, and the stream must stay open.
    WritableByteChannel target = Channels.newChannel(CloseShieldOutputStream.wrap(out));
    DecoderJNI.Wrapper decoder = new DecoderJNI.Wrapper(INPUT);
    try {
      boolean ended = false;
      while (decoder.hasOutput() || decoder.getStatus() != DecoderJNI.Status.DONE) {
        StopSignals.checkInterrupt();
        if (decoder.hasOutput()) {
          target.write(decoder.pull());
        } else if (decoder.getStatus() == DecoderJNI.Status.OK) {
          decoder.push(0);
        } else if (decoder.getStatus() == DecoderJNI.Status.NEEDS_MORE_INPUT && !ended) {
          int count = source.read(decoder.getInputBuffer().clear());
          ended = count < 0;
          decoder.push(Math.max(0, count));
        } else {
          throw new IOException("the Brotli stream is damaged or cut short");
        }
      }
    } finally {
      decoder.destroy();
    }
  }

  private static void loadBrotli() throws IOException {
    if (!Brotli4jLoader.isAvailable()) {
      throw new IOException(
          "this build has no Brotli library for this platform; build it here",
          Brotli4jLoader.getUnavailabilityCause());
    }
  }
}
