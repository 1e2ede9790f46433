package org.relz.codec.container;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.relz.parsers.io.Streams;
import org.tukaani.xz.FinishableWrapperOutputStream;
import org.tukaani.xz.LZMA2InputStream;
import org.tukaani.xz.LZMA2Options;

/** The ways in which a stream of a block can be packed. */
enum Coder {
  STORED(0),
  HUFFMAN(1),
  LZMA2(2),
  BASES(3);

  static final int DICTIONARY = 8 << 20;

  private static final int BUFFER = 1 << 16;

  /** The byte that stands for it in a payload. */
  final byte code;

  Coder(int code) {
    this.code = (byte) code;
  }

  byte[] pack(byte[] bytes, int from, int length) throws IOException {
    // Room for bytes that do not shrink, so that it seldom doubles.
    ByteArrayOutputStream packed = new ByteArrayOutputStream(length + length / 64 + 64);
    switch (this) {
      case STORED -> packed.write(bytes, from, length);
      case HUFFMAN -> deflate(bytes, from, length, packed);
      case LZMA2 -> lzma(bytes, from, length, packed);
      case BASES -> BaseCoder.encode(bytes, from, length, packed);
    }
    return packed.toByteArray();
  }

  /** Fills the array, and returns false if the packed bytes stand for more or for less. */
  boolean unpack(InputStream packed, byte[] bytes) throws IOException {
    return switch (this) {
      case STORED -> fill(packed, bytes);
      case HUFFMAN -> inflate(packed, bytes);
      case LZMA2 -> fill(new LZMA2InputStream(packed, dictionary(bytes.length)), bytes);
      case BASES -> {
        BaseCoder.decode(packed, bytes);
        yield packed.read() < 0;
      }
    };
  }

  private static int dictionary(int length) {
    return Math.max(LZMA2Options.DICT_SIZE_MIN, Math.min(DICTIONARY, length));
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

  private static void lzma(byte[] bytes, int from, int length, OutputStream packed)
      throws IOException {
    LZMA2Options options = new LZMA2Options();
    options.setDictSize(dictionary(length));
    options.setPb(0);
    options.setLcLp(4, 0);
    try (OutputStream out = options.getOutputStream(new FinishableWrapperOutputStream(packed))) {
      Streams.write(out, bytes, from, from + length);
    }
  }

  private static boolean fill(InputStream in, byte[] bytes) throws IOException {
    return Streams.fill(in, bytes, 0, bytes.length) == bytes.length && in.read() < 0;
  }
}
