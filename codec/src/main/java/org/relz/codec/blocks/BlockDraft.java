package org.relz.codec.blocks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.relz.codec.BitWriter;
import org.relz.codec.fasta.FastaSplitter;
import org.relz.codec.fasta.LayoutWriter;
import org.relz.codec.streams.Level;
import org.relz.codec.streams.StreamPacker;

/**
 * A block that is being filled: its layout, its tokens and its plain bytes. {@link #pack} turns it
 * into a {@link PackedBlock}, from which {@link Tokens} reads the tokens back.
 */
public final class BlockDraft {
  // A block of mixed kinds ends once OWN_BLOCK_FROM plain bytes of DNA or noise have come in a row,
  // so that the rest of that stretch gets a block, and a coder, of its own. A shorter stretch is
  // not worth making LZMA2 start afresh.
  private static final int OWN_BLOCK_FROM = 1 << 21;

  // A block of only DNA or only noise ends at this many plain bytes. It would gain nothing from
  // being longer, and shorter blocks keep all threads busy.
  private static final int ENOUGH_WITHOUT_LZMA = 1 << 22;

  public final LayoutWriter layout = new LayoutWriter();

  private final long start;
  private final int mostPlainBytes;
  private final DistanceCodes recent = new DistanceCodes();
  private byte[] plain = new byte[0];
  private int plainBytes;

  // Token i has runs[i] plain bytes, and then a copy of lengths[i] bytes under alignments[i]. The
  // token at lastToken is open: it may still grow.
  private int[] runs = new int[64];
  private int[] lengths = new int[64];
  private long[] alignments = new long[64];
  private int lastToken;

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
    // The format forgets the recent alignments at each block, but they are still the best ones to
    // try.
    next.recent.continueFrom(recent);
    return next;
  }

  /** Returns a recent alignment, the latest first; 0 while there have been fewer. */
  long recentAlignment(int index) {
    return recent.get(index);
  }

  /** Returns how many raw bits it takes to write an alignment for a copy at a position. */
  int cost(long alignment, long position) {
    return recent.cost(alignment, position);
  }

  void addPlain(byte[] bytes, int from, int count, DataKind dataKind) {
    if (lengths[lastToken] > 0) {
      openToken();
    }
    if (count > plain.length - plainBytes) {
      plain = Arrays.copyOf(plain, Math.min(mostPlainBytes, 4 * (plainBytes + count)));
    }
    System.arraycopy(bytes, from, plain, plainBytes, count);
    plainBytes += count;
    runs[lastToken] += count;
    bytesOfKind = count + (dataKind == kind ? bytesOfKind : 0);
    kind = dataKind;
  }

  void addCopy(int length, long alignment) {
    if (lengths[lastToken] > 0 && alignments[lastToken] != alignment) {
      openToken();
    }
    lengths[lastToken] += length;
    alignments[lastToken] = alignment;
    recent.use(alignment);
  }

  /** Returns the length of the copy with which the block ends so far, or 0. */
  int openCopyLength() {
    return lengths[lastToken];
  }

  /** Gives the copy with which the block ends another alignment, which must give the same bytes. */
  void realignOpenCopy(long alignment) {
    alignments[lastToken] = alignment;
    recent.use(alignment);
  }

  private void openToken() {
    if (++lastToken == runs.length) {
      runs = Arrays.copyOf(runs, 2 * lastToken);
      lengths = Arrays.copyOf(lengths, 2 * lastToken);
      alignments = Arrays.copyOf(alignments, 2 * lastToken);
    }
  }

  /**
   * Tells whether the block should end here. It must if {@code nextBytes} more bytes of the
   * sequence might exceed a limit of the format. It also ends after a long stretch of DNA or noise,
   * since those need another coder than text does, and gain nothing from a longer block.
   */
  public boolean isFull(int nextBytes) {
    // Nearly every token covers at least four bytes, which bounds the tokens that a chunk can add.
    return plainBytes + nextBytes > mostPlainBytes
        || lastToken + nextBytes / 4 + 3 > Tokens.MOST_TOKENS
        || layout.fullness() + FastaSplitter.MOST_FULLNESS_ADDED > 0.95
        || (kind != DataKind.TEXT
            && bytesOfKind >= (isOfOneKind() ? ENOUGH_WITHOUT_LZMA : OWN_BLOCK_FROM));
  }

  private boolean isOfOneKind() {
    return bytesOfKind == plainBytes;
  }

  /** Codes the block. Any thread may call this. */
  public PackedBlock pack(Level level) throws IOException {
    LayoutWriter.Streams text = layout.finish();
    StreamPacker streams = new StreamPacker(level);
    for (byte[] stream : List.of(text.parts(), text.headers(), text.caseRuns())) {
      streams.smallest(stream, stream.length);
    }
    packTokens(streams);
    if (isOfOneKind() && kind == DataKind.NOISE) {
      streams.noise(plain, plainBytes);
    } else {
      streams.thoroughly(plain, plainBytes);
    }
    if (text.rnaRuns().length > 0) {
      streams.flags((byte) (PackedBlock.COMMENTS_ARE_PLAIN | PackedBlock.HAS_RNA));
      streams.smallest(text.rnaRuns(), text.rnaRuns().length);
    } else if (layout.hasLines()) {
      streams.flags(PackedBlock.COMMENTS_ARE_PLAIN);
    }
    return new PackedBlock(layout.textLength(), layout.sequenceLength(), streams.payload());
  }

  private void packTokens(StreamPacker streams) throws IOException {
    ByteArrayOutputStream runCodes = new ByteArrayOutputStream();
    ByteArrayOutputStream lengthCodes = new ByteArrayOutputStream();
    ByteArrayOutputStream alignmentCodes = new ByteArrayOutputStream();
    ByteArrayOutputStream rawBits = new ByteArrayOutputStream();
    BitWriter raw = new BitWriter(rawBits);
    DistanceCodes written = new DistanceCodes();
    long position = start;
    for (int token = 0; token <= lastToken; token++) {
      runCodes.write(NumberCodes.write(runs[token], raw));
      int previous = token == 0 ? 0 : lengths[token - 1];
      lengthCodes.write(NumberCodes.writeAfter(previous, lengths[token], raw));
      position += runs[token];
      if (lengths[token] > 0) {
        alignmentCodes.write(written.write(alignments[token], position, raw));
      }
      position += lengths[token];
    }
    raw.finish();
    for (ByteArrayOutputStream stream : List.of(runCodes, lengthCodes, alignmentCodes, rawBits)) {
      streams.smallest(stream.toByteArray(), stream.size());
    }
  }
}
