package org.relz.codec.blocks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.relz.codec.BitWriter;
import org.relz.codec.fasta.FastaSplitter;
import org.relz.codec.fasta.LayoutWriter;
import org.relz.codec.streams.StreamPacker;

/**
 * A block of the hybrid method that is being filled: its layout, and its tokens, which each add a
 * run of plain bytes and then a copy. {@link Tokens} reads the tokens back.
 */
public final class BlockDraft {
  // Plain bytes of DNA or noise get a block of their own, and so their own coder, once this many
  // have come in a row. A shorter stretch is not worth making LZMA2 start afresh.
  private static final int OWN_BLOCK_FROM = 1 << 21;

  // DNA and noise gain nothing from a long block, and shorter ones keep all threads busy.
  private static final int ENOUGH_WITHOUT_LZMA = 1 << 22;

  public final LayoutWriter layout = new LayoutWriter();

  private final long start;
  private final int mostPlainBytes;
  private final DistanceCodes recent = new DistanceCodes();
  private byte[] plain = new byte[0];
  private int plainBytes;

  // Each token's run, length and alignment. The last token is open: it may still grow.
  private int[] runs = new int[64];
  private int[] lengths = new int[64];
  private long[] alignments = new long[64];
  private int last;

  // The kind of the latest plain bytes, and how many of that kind have come in a row.
  private DataKind kind = DataKind.TEXT;
  private int bytesOfKind;

  /** Starts a block at a position of the sequence. */
  public BlockDraft(long start, int mostPlainBytes) {
    this.start = start;
    this.mostPlainBytes = mostPlainBytes;
  }

  /** Returns the block after this one. */
  public BlockDraft next() {
    BlockDraft next = new BlockDraft(start + layout.sequenceLength(), mostPlainBytes);
    // The new block has to name these afresh, but they are still the best guesses.
    next.recent.continueFrom(recent);
    return next;
  }

  /** Returns a recent alignment, the latest first; 0 while there have been fewer. */
  long recentAlignment(int index) {
    return recent.get(index);
  }

  /** Returns about how many bits it takes to name an alignment for a copy at a position. */
  int cost(long alignment, long position) {
    return recent.cost(alignment, position);
  }

  void addPlain(byte[] bytes, int from, int count, DataKind dataKind) {
    if (lengths[last] > 0) {
      openToken();
    }
    if (count > plain.length - plainBytes) {
      plain = Arrays.copyOf(plain, Math.min(mostPlainBytes, 4 * (plainBytes + count)));
    }
    System.arraycopy(bytes, from, plain, plainBytes, count);
    plainBytes += count;
    runs[last] += count;
    bytesOfKind = count + (dataKind == kind ? bytesOfKind : 0);
    kind = dataKind;
  }

  void addCopy(int length, long alignment) {
    if (lengths[last] > 0 && alignments[last] != alignment) {
      openToken();
    }
    lengths[last] += length;
    alignments[last] = alignment;
    recent.use(alignment);
  }

  /** Returns the length of the copy with which the block ends so far, or 0. */
  int openCopyLength() {
    return lengths[last];
  }

  void realignOpenCopy(long alignment) {
    alignments[last] = alignment;
    recent.use(alignment);
  }

  private void openToken() {
    if (++last == runs.length) {
      runs = Arrays.copyOf(runs, 2 * last);
      lengths = Arrays.copyOf(lengths, 2 * last);
      alignments = Arrays.copyOf(alignments, 2 * last);
    }
  }

  /** Tells whether the block should end before so many more bytes of the sequence are added. */
  public boolean isFull(int nextBytes) {
    // A token has four bytes at least, but for the last of the bytes added.
    return plainBytes + nextBytes > mostPlainBytes
        || last + nextBytes / 4 + 3 > Tokens.MOST_TOKENS
        || layout.fullness() + FastaSplitter.MOST_FULLNESS_ADDED > 0.95
        || (kind != DataKind.TEXT
            && bytesOfKind >= (isPure() ? ENOUGH_WITHOUT_LZMA : OWN_BLOCK_FROM));
  }

  private boolean isPure() {
    return bytesOfKind == plainBytes;
  }

  /** Codes the block, on any thread. */
  public PackedBlock pack(int dictionary) throws IOException {
    LayoutWriter.Streams text = layout.finish();
    StreamPacker streams = new StreamPacker(dictionary);
    for (byte[] stream : List.of(text.parts(), text.headers(), text.caseRuns())) {
      streams.smallest(stream, stream.length);
    }
    packTokens(streams);
    if (isPure() && kind == DataKind.NOISE) {
      streams.noise(plain, plainBytes);
    } else {
      streams.smallest(plain, plainBytes);
    }
    return new PackedBlock(layout.textLength(), layout.sequenceLength(), streams.payload());
  }

  private void packTokens(StreamPacker streams) throws IOException {
    ByteArrayOutputStream runCodes = new ByteArrayOutputStream();
    ByteArrayOutputStream lengthCodes = new ByteArrayOutputStream();
    ByteArrayOutputStream alignmentCodes = new ByteArrayOutputStream();
    ByteArrayOutputStream rawBits = new ByteArrayOutputStream();
    BitWriter rest = new BitWriter(rawBits);
    DistanceCodes named = new DistanceCodes();
    long position = start;
    for (int token = 0; token <= last; token++) {
      runCodes.write(NumberCodes.write(runs[token], rest));
      lengthCodes.write(NumberCodes.write(lengths[token], rest));
      position += runs[token];
      if (lengths[token] > 0) {
        alignmentCodes.write(named.write(alignments[token], position, rest));
      }
      position += lengths[token];
    }
    rest.finish();
    for (ByteArrayOutputStream stream : List.of(runCodes, lengthCodes, alignmentCodes, rawBits)) {
      streams.smallest(stream.toByteArray(), stream.size());
    }
  }
}
