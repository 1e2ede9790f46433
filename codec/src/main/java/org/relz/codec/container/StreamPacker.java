package org.relz.codec.container;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Builds the payload of a block out of streams. */
final class StreamPacker {
  static final int HEAD = 9;

  private static final int SAMPLE = 1 << 16;
  private static final int SAMPLES = 4;

  private final List<byte[]> parts = new ArrayList<>();

  /** Adds a stream under the entropy coder alone. */
  StreamPacker huffman(byte[] bytes) throws IOException {
    return add(Coder.HUFFMAN, bytes, bytes.length);
  }

  /** Adds a stream under the coder that does best on samples of it. */
  StreamPacker smallest(byte[] bytes, int length) throws IOException {
    Coder best = Coder.STORED;
    long fewest = Long.MAX_VALUE;
    for (Coder coder : Coder.values()) {
      long size = 0;
      for (int from = 0; from < length; from += Math.max(SAMPLE, length / SAMPLES)) {
        size += coder.pack(bytes, from, Math.min(SAMPLE, length - from)).length;
      }
      if (size < fewest) {
        best = coder;
        fewest = size;
      }
    }
    // Samples are too short to show repeats far apart, so a long stream is never just stored.
    return add(best == Coder.STORED && length > SAMPLE ? Coder.LZMA2 : best, bytes, length);
  }

  private StreamPacker add(Coder coder, byte[] bytes, int length) throws IOException {
    byte[] packed = coder.pack(bytes, 0, length);
    if (packed.length > length) {
      return add(Coder.STORED, bytes, length);
    }
    parts.add(
        ByteBuffer.allocate(HEAD).put(coder.code).putInt(length).putInt(packed.length).array());
    parts.add(packed);
    return this;
  }

  byte[] payload() {
    ByteBuffer payload = ByteBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(payload::put);
    return payload.array();
  }
}
