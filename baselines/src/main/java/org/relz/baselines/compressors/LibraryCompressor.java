package org.relz.baselines.compressors;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.BrotliOutputStream;
import com.aayushatharva.brotli4j.encoder.Encoder;
import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import org.relz.codec.Compressor;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.SequentialInput;
import org.relz.parsers.run.Interrupts;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** A general-purpose compressor from its own library, at fixed settings and with its own memory. */
public final class LibraryCompressor implements Compressor {
  private static final int BUFFER = 1 << 16;
  private static final int LARGEST_WINDOW_BITS = 31;

  private interface Opener {
    OutputStream open(OutputStream out, Text text, ParseOptions options) throws IOException;
  }

  private interface Reader {
    void restore(InputStream in, OutputStream out) throws IOException;
  }

  private final String name;
  private final Opener opener;
  private final Reader reader;

  private LibraryCompressor(String name, Opener opener, Reader reader) {
    this.name = name;
    this.opener = opener;
    this.reader = reader;
  }

  /** LZMA2 as {@code xz -6} runs it, on one thread. */
  public static Compressor xz() {
    return new LibraryCompressor(
        "xz",
        (out, text, options) -> new XZOutputStream(out, new LZMA2Options()),
        (in, out) -> drain(new XZInputStream(in), out));
  }

  /** Brotli at quality 9 with its largest standard window, 16 MiB, on one thread. */
  public static Compressor brotli() {
    return new LibraryCompressor(
        "brotli",
        (out, text, options) -> {
          loadBrotli();
          return new BrotliOutputStream(out, new Encoder.Parameters().setQuality(9).setWindow(24));
        },
        (in, out) -> {
          loadBrotli();
          BrotliDecoder.decode(in, out);
        });
  }

  /** Zstandard as {@code zstd -19 --long=31} runs it, on all threads. */
  public static Compressor zstd() {
    return new LibraryCompressor(
        "zstd",
        (out, text, options) -> {
          int needed = Long.SIZE - Long.numberOfLeadingZeros(text.length().orElse(Long.MAX_VALUE));
          int windowBits = Math.max(20, Math.min(LARGEST_WINDOW_BITS, needed));
          // setLong itself ignores windows above 2^27.
          return new ZstdOutputStream(out, 19)
              .setLong(27)
              .setWindowLog(windowBits)
              .setWorkers(options.threads())
              .setChecksum(true);
        },
        (in, out) -> drain(new ZstdInputStream(in).setLongMax(LARGEST_WINDOW_BITS), out));
  }

  private static void drain(InputStream text, OutputStream out) throws IOException {
    try (text) {
      // A few packed bytes can stand for gigabytes, so interrupts are checked on this side too.
      SequentialInput.borrowing(text).transferTo(out);
    }
  }

  private static void loadBrotli() throws IOException {
    if (!Brotli4jLoader.isAvailable()) {
      throw new IOException(
          "this build has no Brotli library for this platform; build it here",
          Brotli4jLoader.getUnavailabilityCause());
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void compress(Text text, OutputStream out, ParseOptions options) throws IOException {
    try (InputStream in = SequentialInput.owning(text.open())) {
      Packing packing = new Packing(out);
      packing.pack(in, opener.open(new BufferedOutputStream(packing, BUFFER), text, options));
    } catch (ClosedByInterruptException e) {
      throw Interrupts.failure();
    }
    out.flush();
  }

  @Override
  public void decompress(InputStream in, OutputStream out, ParseOptions options)
      throws IOException {
    try {
      reader.restore(new BufferedInputStream(SequentialInput.borrowing(in), BUFFER), out);
    } catch (ClosedByInterruptException e) {
      throw Interrupts.failure();
    }
  }
}
