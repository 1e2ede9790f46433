package org.relz.codec.container;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import me.lemire.integercompression.IntWrapper;
import me.lemire.integercompression.NewPFD;
import org.relz.codec.CorruptDataException;
import org.relz.codec.streams.Level;
import org.relz.codec.streams.StreamPacker;
import org.relz.codec.streams.StreamUnpacker;
import org.relz.parsers.ParseListener;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.io.Decoder;
import org.relz.parsers.run.Pipeline;

/**
 * A block of phrases as the paper stores them: sources and lengths apart, each under PFOR and then
 * an entropy coder.
 *
 * <p>JavaFastPFOR takes only 32-bit integers, in whole groups of 128. So each number is split into
 * two halves of 28 bits, and the last group is padded. Of the library's PFOR variants we take
 * NewPFD, because the decoder of FastPFOR allocates whatever a damaged input asks for.
 */
final class PaperBlock implements Restorer.DecodedBlock {
  static final long MEMORY = 24 << 20;

  private static final int PHRASES = 1 << 18;
  private static final int GROUP = 128;
  private static final int LOW_BITS = 28;

  private final long[] sources;
  private final long[] lengths;

  PaperBlock(StreamUnpacker streams) throws CorruptDataException {
    byte[] head = streams.next(Integer.BYTES);
    int count = head.length == Integer.BYTES ? ByteBuffer.wrap(head).getInt() : -1;
    StreamUnpacker.require(count > 0 && count <= PHRASES, "it has an impossible number of phrases");
    sources = unpack(streams, count);
    lengths = unpack(streams, count);
  }

  @Override
  public void writeTo(Decoder text) throws IOException {
    for (int i = 0; i < sources.length; i++) {
      text.accept(sources[i], lengths[i]);
    }
  }

  /** Cuts the phrases into blocks, and submits the packing of each to {@code blocks}. */
  static void encode(PhraseReader phrases, Pipeline<byte[]> blocks, ParseListener listener)
      throws IOException {
    long position = 0;
    for (boolean more = phrases.next(); more; ) {
      long[] sources = new long[PHRASES];
      long[] lengths = new long[PHRASES];
      int filled = 0;
      for (; more && filled < PHRASES; more = phrases.next()) {
        sources[filled] = phrases.source();
        lengths[filled++] = phrases.length();
        position += Math.max(1, phrases.length());
      }
      int count = filled;
      blocks.submit(() -> pack(count, List.of(sources, lengths)));
      listener.progress(position);
    }
    blocks.finish();
  }

  private static byte[] pack(int count, List<long[]> columns) throws IOException {
    StreamPacker streams =
        new StreamPacker(Level.of(Level.DEFAULT))
            .huffman(ByteBuffer.allocate(Integer.BYTES).putInt(count).array());
    for (long[] column : columns) {
      for (int shift : new int[] {0, LOW_BITS}) {
        int[] half = new int[padded(count)];
        Arrays.setAll(half, i -> (int) (column[i] >>> shift) & ((1 << LOW_BITS) - 1));
        int[] words = new int[mostWords(count)];
        IntWrapper used = new IntWrapper();
        new NewPFD().headlessCompress(half, new IntWrapper(), half.length, words, used);
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * used.get());
        bytes.asIntBuffer().put(words, 0, used.get());
        streams.huffman(bytes.array());
      }
    }
    return streams.payload();
  }

  private static long[] unpack(StreamUnpacker streams, int count) throws CorruptDataException {
    long[] column = new long[count];
    for (int shift : new int[] {0, LOW_BITS}) {
      byte[] bytes = streams.next(Integer.BYTES * mostWords(count));
      int[] words = new int[bytes.length / Integer.BYTES];
      ByteBuffer.wrap(bytes).asIntBuffer().get(words);
      int[] half = new int[padded(count)];
      try {
        new NewPFD()
            .headlessUncompress(
                words, new IntWrapper(), words.length, half, new IntWrapper(), half.length);
      } catch (RuntimeException e) {
        throw new CorruptDataException("a block is malformed: its PFOR words do not decode", e);
      }
      for (int i = 0; i < count; i++) {
        column[i] |= Integer.toUnsignedLong(half[i]) << shift;
      }
    }
    return column;
  }

  private static int padded(int count) {
    return (count + GROUP - 1) & -GROUP;
  }

  private static int mostWords(int count) {
    return 2 * padded(count);
  }
}
