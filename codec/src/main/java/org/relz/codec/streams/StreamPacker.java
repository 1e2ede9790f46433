package org.relz.codec.streams;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Builds the payload of a block: packs each stream that is added, and joins the results. */
public final class StreamPacker {
  /** The bytes before each stream: its coder (1), its length (4) and its packed length (4). */
  static final int HEAD = 9;

  // Coders are compared on about SAMPLES samples of SAMPLE bytes, spread evenly over the stream.
  private static final int SAMPLE = 1 << 16;
  private static final int SAMPLES = 4;

  private final List<byte[]> parts = new ArrayList<>();

  private final int dictionary;

  /** Makes a packer whose LZMA2 has a dictionary of at most this many bytes. */
  public StreamPacker(int dictionary) {
    this.dictionary = dictionary;
  }

  /** A coder, and its setting if it is LZMA2. */
  private record Choice(StreamCoder coder, StreamCoder.LzmaContext context) {
    static Choice of(StreamCoder coder) {
      return new Choice(coder, StreamCoder.LzmaContext.PREVIOUS_BYTE);
    }
  }

  /** Adds a stream under Huffman codes. */
  public StreamPacker huffman(byte[] bytes) throws IOException {
    return add(Choice.of(StreamCoder.HUFFMAN), bytes, bytes.length);
  }

  /** Adds a stream under the coder that does best on samples of it. */
  public StreamPacker smallest(byte[] bytes, int length) throws IOException {
    Choice best = Choice.of(StreamCoder.STORED);
    long fewest = sizeOfSamples(best, bytes, length);
    for (Choice choice :
        List.of(
            Choice.of(StreamCoder.HUFFMAN),
            Choice.of(StreamCoder.LZMA2),
            new Choice(StreamCoder.LZMA2, StreamCoder.LzmaContext.POSITION),
            Choice.of(StreamCoder.LINE_DELTA),
            Choice.of(StreamCoder.BASES))) {
      long size = length == 0 ? 0 : sizeOfSamples(choice, bytes, length);
      // Two choices must win by 1/32: POSITION, which looks better on short samples than it is, and
      // BASES, which is slow to decode.
      boolean needsMargin =
          choice.context == StreamCoder.LzmaContext.POSITION || choice.coder == StreamCoder.BASES;
      if (size + (needsMargin ? size / 32 : 0) < fewest) {
        best = choice;
        fewest = size;
      }
    }
    // Samples cannot show repeats that lie far apart, so a long stream that seems incompressible
    // still goes to LZMA2.
    boolean mayRepeat = best.coder == StreamCoder.STORED && length > SAMPLE;
    return add(mayRepeat ? Choice.of(StreamCoder.LZMA2) : best, bytes, length);
  }

  /**
   * Adds a stream that looks random and has no long repeats. It is stored, unless LZMA2 shrinks a
   * sample of it.
   */
  public StreamPacker noise(byte[] bytes, int length) throws IOException {
    int sample = Math.min(SAMPLE, length);
    return pack(Choice.of(StreamCoder.LZMA2), bytes, (length - sample) / 2, sample).length < sample
        ? smallest(bytes, length)
        : add(Choice.of(StreamCoder.STORED), bytes, length);
  }

  private long sizeOfSamples(Choice choice, byte[] bytes, int length) throws IOException {
    long size = 0;
    for (int from = 0; from < length; from += Math.max(SAMPLE, length / SAMPLES)) {
      size += pack(choice, bytes, from, Math.min(SAMPLE, length - from)).length;
    }
    return size;
  }

  private byte[] pack(Choice choice, byte[] bytes, int from, int length) throws IOException {
    return choice.coder.pack(bytes, from, length, dictionary, choice.context);
  }

  private StreamPacker add(Choice choice, byte[] bytes, int length) throws IOException {
    byte[] packed = pack(choice, bytes, 0, length);
    if (packed.length > length) {
      return add(Choice.of(StreamCoder.STORED), bytes, length);
    }
    parts.add(
        ByteBuffer.allocate(HEAD)
            .put(choice.coder.code)
            .putInt(length)
            .putInt(packed.length)
            .array());
    parts.add(packed);
    return this;
  }

  /** Adds a byte after the last stream. */
  public void flags(byte flags) {
    parts.add(new byte[] {flags});
  }

  public byte[] payload() {
    ByteBuffer payload = ByteBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(payload::put);
    return payload.array();
  }
}
