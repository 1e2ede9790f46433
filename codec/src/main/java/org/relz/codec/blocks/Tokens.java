package org.relz.codec.blocks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import org.relz.codec.BitReader;
import org.relz.codec.streams.StreamUnpacker;

/**
 * The tokens of a block of version 2 or 3, unpacked and checked. Token i gives the block's sequence
 * from {@code start(i)} to {@code start(i + 1)}: plain bytes up to {@code copyStart(i)}, and then a
 * copy.
 */
public final class Tokens {
  static final int MOST_TOKENS = 1 << 19;

  private static final int MOST_RAW_BYTES = 16 * MOST_TOKENS;

  private final int[] starts;
  private final int[] plainStarts;
  private final long[] alignments;

  /**
   * Reads the tokens of a block whose sequence starts at {@code position} and has {@code length}
   * bytes.
   */
  Tokens(StreamUnpacker streams, long position, int length) throws IOException {
    byte[] runs = streams.next(MOST_TOKENS);
    byte[] lengths = streams.next(MOST_TOKENS);
    byte[] codes = streams.next(MOST_TOKENS);
    BitReader raw = new BitReader(new ByteArrayInputStream(streams.next(MOST_RAW_BYTES)));
    StreamUnpacker.require(lengths.length == runs.length, "its streams disagree");
    starts = new int[runs.length + 1];
    plainStarts = new int[runs.length + 1];
    alignments = new long[runs.length];
    DistanceCodes recent = new DistanceCodes();
    int copies = 0;
    long copied = 0;
    for (int token = 0; token < runs.length; token++) {
      long run = NumberCodes.read(runs[token], raw);
      copied = NumberCodes.readAfter(copied, lengths[token], raw);
      int room = length - starts[token];
      StreamUnpacker.require(run <= room && copied <= room - run, "its tokens run past its end");
      if (copied > 0) {
        StreamUnpacker.require(copies < codes.length, "it runs out of distances");
        long copyStart = position + starts[token] + run;
        alignments[token] = recent.read(codes[copies++], copyStart, raw);
        StreamUnpacker.require(
            Alignment.isValid(alignments[token], copyStart, copied),
            "a copy starts outside the text");
      }
      starts[token + 1] = starts[token] + (int) (run + copied);
      plainStarts[token + 1] = plainStarts[token] + (int) run;
    }
    StreamUnpacker.require(starts[runs.length] == length, "its tokens stop short of its end");
  }

  /** Returns the token that holds an offset of the block's sequence. */
  public int find(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int token = found >= 0 ? found : -found - 2;
    while (starts[token + 1] <= offset) {
      token++;
    }
    return token;
  }

  public int start(int token) {
    return starts[token];
  }

  public int copyStart(int token) {
    return starts[token] + plainStarts[token + 1] - plainStarts[token];
  }

  /** Returns where the token's run starts among the block's plain bytes. */
  public int plainStart(int token) {
    return plainStarts[token];
  }

  public long alignment(int token) {
    return alignments[token];
  }

  int plainBytes() {
    return plainStarts[alignments.length];
  }

  public long memory() {
    return 16L * starts.length;
  }
}
