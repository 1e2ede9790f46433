package org.relz.codec.container;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.relz.codec.BitWriter;
import org.relz.parsers.ParseListener;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Pipeline;

/** Gathers chosen copies, and the bytes between them, into blocks for {@link HybridBlock}. */
final class HybridEncoder {
  /** The plain bytes, their packed form, and an LZMA2 encoder. */
  static final long MEMORY = 2L * HybridBlock.MAX_LITERALS + (102 << 20);

  private static final int SMALLEST_SPLIT = 1 << 22;

  private final RandomAccessText text;
  private final int blockSize;
  private final Pipeline<byte[]> blocks;
  private final ParseListener listener;
  private Draft draft = new Draft();
  private long position;

  HybridEncoder(
      RandomAccessText text, long plainBytes, Pipeline<byte[]> blocks, ParseListener listener) {
    this.text = text;
    // An even number of equal blocks, so that a second thread is not left idle at the end.
    long pairs = plainBytes / (2L * HybridBlock.MAX_LITERALS) + 1;
    this.blockSize = (int) Math.max(SMALLEST_SPLIT, plainBytes / (2 * pairs) + 1);
    this.blocks = blocks;
    this.listener = listener;
  }

  /** Encodes what a {@link CopyChooser} chose. */
  void encode(PhraseReader pieces) throws IOException {
    long run = 0;
    while (pieces.next()) {
      if (pieces.source() == 0) {
        run = pieces.length();
      } else {
        add(run, pieces.length(), pieces.source());
        run = 0;
      }
    }
    if (run > 0) {
      add(run, 0, 0);
    }
    if (draft.runs.size() > 0) {
      blocks.submit(draft::pack);
    }
    blocks.finish();
  }

  private void add(long run, long length, long distance) throws IOException {
    while (run > blockSize - draft.used) {
      int part = blockSize - draft.used;
      addToken(part, 0, 0);
      run -= part;
    }
    addToken((int) run, length, distance);
  }

  private void addToken(int run, long length, long distance) throws IOException {
    draft.add(position, run, length, distance);
    position += run + length;
    if (draft.used == blockSize || draft.runs.size() == HybridBlock.MAX_TOKENS) {
      blocks.submit(draft::pack);
      draft = new Draft();
      listener.progress(position);
    }
  }

  private final class Draft {
    final ByteArrayOutputStream runs = new ByteArrayOutputStream();
    int used;
    private final Distances recent = new Distances();
    private final ByteArrayOutputStream lengths = new ByteArrayOutputStream();
    private final ByteArrayOutputStream distances = new ByteArrayOutputStream();
    private final ByteArrayOutputStream rawBits = new ByteArrayOutputStream();
    private final BitWriter rest = new BitWriter(rawBits);
    private byte[] literals = new byte[0];

    void add(long from, int run, long length, long distance) throws IOException {
      if (run > literals.length - used) {
        literals = Arrays.copyOf(literals, Math.min(blockSize, 4 * (used + run)));
      }
      text.copy(from, literals, used, run);
      used += run;
      runs.write(NumberCodes.write(run, rest));
      lengths.write(NumberCodes.write(length, rest));
      if (length > 0) {
        distances.write(recent.write(distance, rest));
      }
    }

    byte[] pack() throws IOException {
      rest.finish();
      StreamPacker streams = new StreamPacker().smallest(literals, used);
      for (ByteArrayOutputStream stream : List.of(runs, lengths, distances, rawBits)) {
        streams.smallest(stream.toByteArray(), stream.size());
      }
      return streams.payload();
    }
  }
}
