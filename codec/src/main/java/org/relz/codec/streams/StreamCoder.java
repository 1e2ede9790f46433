package org.relz.codec.streams;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.relz.parsers.io.Streams;
import org.tukaani.xz.FinishableWrapperOutputStream;
import org.tukaani.xz.LZMA2InputStream;
import org.tukaani.xz.LZMA2Options;

/** The ways in which a stream can be packed. docs/container.md specifies each under its code. */
public enum StreamCoder {
  STORED(0),
  HUFFMAN(1),
  LZMA2(2),
  BASES(3),
  /**
   * LZMA2 after a filter for tables and counters, whose lines differ from one to the next by the
   * same few steps. Each byte is replaced by its difference from the byte above it: the one that
   * lies as far back as the previous line is long. The first line stays as it is.
   */
  LINE_DELTA(4),
  ZSTD(5),
  ZSTD_LINE_DELTA(6);

  /** The largest dictionary of LZMA2 that the format allows. */
  public static final int LZMA_DICTIONARY = 20 << 20;

  /** The largest window of Zstandard that the format allows. */
  static final int ZSTD_DICTIONARY = 8 << 20;

  // A stream of up to this many bytes takes little time anyway, so LZMA2 looks for the very longest
  // matches in it.
  private static final int THOROUGH_UP_TO = 1 << 21;

  private static final int BUFFER = 1 << 16;

  /** The byte that stands for this coder in a payload. */
  final byte code;

  StreamCoder(int code) {
    this.code = (byte) code;
  }

  /**
   * What LZMA2 predicts its symbols from: its parameters lc, lp and pb. An LZMA2 stream records
   * them itself, so a reader need not be told.
   */
  enum LzmaContext {
    /** The high four bits of the previous byte, which suits most text. */
    PREVIOUS_BYTE(4, 0, 0),
    /**
     * The high three bits of the previous byte, and the position modulo 4. This is the default of
     * xz, and suits binary tables and machine code.
     */
    POSITION(3, 0, 2);

    final int lc;
    final int lp;
    final int pb;

    LzmaContext(int lc, int lp, int pb) {
      this.lc = lc;
      this.lp = lp;
      this.pb = pb;
    }
  }

  /** Packs {@code length} bytes from {@code from} on. Only LZMA2 uses {@code context}. */
  byte[] pack(byte[] bytes, int from, int length, Level level, LzmaContext context)
      throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(length / 4 + 64);
    switch (this) {
      case STORED -> {
        return Arrays.copyOfRange(bytes, from, from + length);
      }
      case HUFFMAN -> deflate(bytes, from, length, packed);
      case LZMA2 -> {
        LZMA2Options options = new LZMA2Options();
        options.setDictSize(Math.min(level.dictionary(), dictionary(length)));
        options.setLcLp(context.lc, context.lp);
        options.setPb(context.pb);
        options.setNiceLen(
            length <= THOROUGH_UP_TO ? LZMA2Options.NICE_LEN_MAX : level.niceLength());
        lzma(bytes, from, length, options, packed);
      }
      case LINE_DELTA -> {
        return LZMA2.pack(lineDelta(bytes, from, length), 0, length, level, context);
      }
      case ZSTD -> ZstdCoder.encode(bytes, from, length, level, packed);
      case ZSTD_LINE_DELTA ->
          ZstdCoder.encode(lineDelta(bytes, from, length), 0, length, level, packed);
      case BASES -> BaseCoder.encode(bytes, from, length, packed);
    }
    return packed.toByteArray();
  }

  /**
   * Unpacks into {@code bytes}, and returns false unless the packed bytes fill that array exactly.
   */
  boolean unpack(InputStream packed, byte[] bytes) throws IOException {
    return switch (this) {
      case STORED -> fill(packed, bytes);
      case HUFFMAN -> inflate(packed, bytes);
      case LZMA2 -> fill(new LZMA2InputStream(packed, dictionary(bytes.length)), bytes);
      case ZSTD -> {
        try (InputStream in = ZstdCoder.decoder(packed)) {
          yield fill(in, bytes);
        }
      }
      case LINE_DELTA, ZSTD_LINE_DELTA -> {
        boolean exact = (this == LINE_DELTA ? LZMA2 : ZSTD).unpack(packed, bytes);
        addLineAbove(bytes, 0, bytes, bytes.length, 1);
        yield exact;
      }
      case BASES -> {
        BaseCoder.decode(packed, bytes);
        yield packed.read() < 0;
      }
    };
  }

  private static int dictionary(int length) {
    return Math.max(LZMA2Options.DICT_SIZE_MIN, Math.min(LZMA_DICTIONARY, length));
  }

  private static void deflate(byte[] bytes, int from, int length, OutputStream packed)
      throws IOException {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    deflater.setStrategy(Deflater.HUFFMAN_ONLY);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, BUFFER)) {
      out.write(bytes, from, length);
    } finally {
      deflater.end();
    }
  }

  private static boolean inflate(InputStream packed, byte[] bytes) throws IOException {
    Inflater inflater = new Inflater(true);
    try {
      return fill(new InflaterInputStream(packed, inflater, BUFFER), bytes);
    } finally {
      inflater.end();
    }
  }

  private static void lzma(
      byte[] bytes, int from, int length, LZMA2Options options, OutputStream packed)
      throws IOException {
    try (OutputStream out = options.getOutputStream(new FinishableWrapperOutputStream(packed))) {
      Streams.write(out, bytes, from, from + length);
    }
  }

  private static boolean fill(InputStream in, byte[] bytes) throws IOException {
    return Streams.fill(in, bytes, 0, bytes.length) == bytes.length && in.read() < 0;
  }

  private static byte[] lineDelta(byte[] bytes, int from, int length) {
    byte[] differences = new byte[length];
    addLineAbove(bytes, from, differences, length, -1);
    return differences;
  }

  /**
   * Adds {@code sign} times the byte above to each byte. When decoding, {@code in} and {@code out}
   * are one array, so in both directions {@code in} holds the original bytes up to the current one.
   */
  private static void addLineAbove(byte[] in, int from, byte[] out, int length, int sign) {
    int lineStart = 0;
    int previousLine = 0;
    for (int at = 0; at < length; at++) {
      int above = previousLine == 0 ? 0 : in[from + at - previousLine];
      out[at] = (byte) (in[from + at] + sign * above);
      if (in[from + at] == '\n') {
        previousLine = at + 1 - lineStart;
        lineStart = at + 1;
      }
    }
  }
}
