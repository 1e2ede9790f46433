package org.relz.baselines.compressors;

import com.aayushatharva.brotli4j.decoder.DecoderJNI;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.relz.parsers.run.Interrupts;

/**
 * Drives Brotli's native decoder. The library's own stream gives up on a text that ends exactly
 * where its window does, because the decoder then needs one more call, with no input, to finish.
 */
final class BrotliDecoder {
  private static final int INPUT = 1 << 16;

  private BrotliDecoder() {}

  static void decode(InputStream in, OutputStream out) throws IOException {
    ReadableByteChannel source = Channels.newChannel(in);
    // An interrupt closes a channel, and the stream must stay open.
    WritableByteChannel target = Channels.newChannel(CloseShieldOutputStream.wrap(out));
    DecoderJNI.Wrapper decoder = new DecoderJNI.Wrapper(INPUT);
    try {
      boolean ended = false;
      while (decoder.hasOutput() || decoder.getStatus() != DecoderJNI.Status.DONE) {
        Interrupts.checkBeforeIo();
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
}
