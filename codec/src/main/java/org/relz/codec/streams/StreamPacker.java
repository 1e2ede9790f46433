package org.relz.codec.streams;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the payload of a block: packs each stream that is added, and joins the results. */
public final class StreamPacker {
  /** The bytes before each stream: its coder (1), its length (4) and its packed length (4). */
  static final int HEAD = 9;

  // Coders are compared on SAMPLES samples of up to SAMPLE bytes, spread evenly over the stream. A
  // stream that is no longer than the samples together is packed whole.
  private static final int SAMPLE = 1 << 16;
  private static final int SAMPLES = 4;

  // For most streams, the settings of the general coder are compared on shorter samples. Together
  // they are an eighth of the stream, but each has at least this many bytes.
  private static final int SHORTEST_SAMPLE = 1 << 11;

  private static final Choice STORED = Choice.of(StreamCoder.STORED);
  private static final Choice HUFFMAN = Choice.of(StreamCoder.HUFFMAN);
  private static final Choice BASES = Choice.of(StreamCoder.BASES);
  private static final List<Choice> LZMA_SETTINGS =
      List.of(
          Choice.of(StreamCoder.LZMA2),
          new Choice(StreamCoder.LZMA2, StreamCoder.LzmaContext.POSITION),
          Choice.of(StreamCoder.LINE_DELTA));
  private static final List<Choice> ZSTD_SETTINGS =
      List.of(Choice.of(StreamCoder.ZSTD), Choice.of(StreamCoder.ZSTD_LINE_DELTA));

  private final List<byte[]> parts = new ArrayList<>();
  private final Level level;

  // The settings of the level's general coder, which is LZMA2 or Zstandard. The usual one is first.
  private final List<Choice> settings;

  public StreamPacker(Level level) {
    this.level = level;
    this.settings = level.isFast() ? ZSTD_SETTINGS : LZMA_SETTINGS;
  }

  /** A coder, and its setting if it is LZMA2. */
  private record Choice(StreamCoder coder, StreamCoder.LzmaContext context) {
    static Choice of(StreamCoder coder) {
      return new Choice(coder, StreamCoder.LzmaContext.PREVIOUS_BYTE);
    }

    /**
     * Returns the size by which this choice is ranked. Two must win by 1/32: POSITION, which looks
     * better on short samples than it is, and BASES, which is slow to decode.
     */
    long rank(long size) {
      boolean needsMargin =
          context == StreamCoder.LzmaContext.POSITION || coder == StreamCoder.BASES;
      return size + (needsMargin ? size / 32 : 0);
    }
  }

  /** The winner of a comparison, with the packed stream if the sample was all of it. */
  @SuppressWarnings("ArrayRecordComponent") // The array never leaves this class.
  private record Winner(Choice choice, byte @Nullable [] packed) {}

  /** Adds a stream under Huffman codes. */
  public StreamPacker huffman(byte[] bytes) throws IOException {
    return add(new Winner(HUFFMAN, null), bytes, bytes.length);
  }

  /**
   * Adds a stream under the coder that does best on samples of it. Short samples choose the setting
   * of the general coder, and longer ones decide between that and the other coders.
   */
  public StreamPacker smallest(byte[] bytes, int length) throws IOException {
    return smallest(
        bytes, length, Math.max(SHORTEST_SAMPLE, Math.min(SAMPLE, length / 8 / SAMPLES)));
  }

  private StreamPacker smallest(byte[] bytes, int length, int settingSample) throws IOException {
    if (length == 0) {
      return add(new Winner(STORED, null), bytes, length);
    }
    Choice general = compare(settings, bytes, length, settingSample).choice;
    // On bytes other than bases, merely trying the base coder would slow a fast level down.
    List<Choice> coders =
        !level.isFast() || BaseCoder.suits(bytes, length)
            ? List.of(STORED, HUFFMAN, general, BASES)
            : List.of(STORED, HUFFMAN, general);
    Winner best = compare(coders, bytes, length, SAMPLE);
    // Samples cannot show repeats that lie far apart, so a long stream that seems incompressible
    // still goes to the general coder.
    boolean mayRepeat = best.choice.equals(STORED) && best.packed == null;
    return add(mayRepeat ? new Winner(settings.get(0), null) : best, bytes, length);
  }

  /** Is like {@link #smallest}, but with long samples throughout, for a block's main stream. */
  public StreamPacker thoroughly(byte[] bytes, int length) throws IOException {
    return smallest(bytes, length, SAMPLE);
  }

  /**
   * Adds a stream that looks random and has no long repeats. It is stored, unless the general coder
   * shrinks a sample of it.
   */
  public StreamPacker noise(byte[] bytes, int length) throws IOException {
    int sample = Math.min(SAMPLE, length);
    return pack(settings.get(0), bytes, (length - sample) / 2, sample).length < sample
        ? smallest(bytes, length)
        : add(new Winner(STORED, null), bytes, length);
  }

  /** Returns the choice that does best on samples of this size; on a tie, the first. */
  private Winner compare(List<Choice> choices, byte[] bytes, int length, int sample)
      throws IOException {
    Winner best = new Winner(STORED, null);
    long fewest = Long.MAX_VALUE;
    for (Choice choice : choices) {
      byte[] whole = length <= SAMPLES * sample ? pack(choice, bytes, 0, length) : null;
      long size = whole == null ? 0 : whole.length;
      for (int i = 0; whole == null && i < SAMPLES; i++) {
        size += pack(choice, bytes, i * (length / SAMPLES), sample).length;
      }
      if (choice.rank(size) < fewest) {
        best = new Winner(choice, whole);
        fewest = size;
      }
    }
    return best;
  }

  private byte[] pack(Choice choice, byte[] bytes, int from, int length) throws IOException {
    return choice.coder.pack(bytes, from, length, level, choice.context);
  }

  private StreamPacker add(Winner winner, byte[] bytes, int length) throws IOException {
    byte[] packed = winner.packed == null ? pack(winner.choice, bytes, 0, length) : winner.packed;
    if (packed.length > length) {
      return add(new Winner(STORED, null), bytes, length);
    }
    parts.add(
        ByteBuffer.allocate(HEAD)
            .put(winner.choice.coder.code)
            .putInt(length)
            .putInt(packed.length)
            .array());
    parts.add(packed);
    return this;
  }

  /** Adds a byte of flags after the streams so far. */
  public void flags(byte flags) {
    parts.add(new byte[] {flags});
  }

  public byte[] payload() {
    ByteBuffer payload = ByteBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(payload::put);
    return payload.array();
  }
}
