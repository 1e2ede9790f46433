package org.relz.parsers.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Pipeline;
import org.relz.parsers.run.Workers;

/** The prefix-free parse of a text: its dictionary, and the word and the position of each chunk. */
public final class Chunks {
  /** The length of a trigger, by which neighbouring chunks overlap. */
  public static final int TRIGGER_LENGTH = TriggerBlock.WINDOW;

  /** No trigger starts with this byte. */
  public static final byte STARTS_NO_TRIGGER = (byte) 0xff;

  /** One window in 2 to this power is a trigger, unless the user says otherwise. */
  public static final int USUAL_TRIGGER_BITS = 7;

  /** The text to cut. */
  public interface Input {
    /** Fills an array from an index on, as far as the text goes, and returns the index reached. */
    int fill(byte[] into, int from) throws IOException;
  }

  /** Looks at the parse after each block of the text, and throws if it has grown too large. */
  public interface Guard {
    void check(Chunks soFar) throws LimitExceededException;
  }

  private static final int MOST_BLOCKS_AT_ONCE = 16;
  private static final int NEARBY_CHUNKS = 8;

  public final Dictionary dictionary = new Dictionary();

  /** The word of each chunk. */
  public int[] words = new int[16];

  /** Where each chunk starts. {@code starts[count]} is the length of the text. */
  public long[] starts = new long[16];

  public int count;

  private final Guard guard;
  private long length;

  /**
   * Cuts the text into chunks. All threads look for triggers, and the caller fills the dictionary.
   */
  public Chunks(Input in, int triggerBits, Guard guard, Workers workers) throws IOException {
    this.guard = guard;
    Pipeline<TriggerBlock> blocks = new Pipeline<>(workers, MOST_BLOCKS_AT_ONCE, this::cut);
    byte[] carry = new byte[TriggerBlock.WINDOW];
    for (long position = 0, read = TriggerBlock.BLOCK;
        read == TriggerBlock.BLOCK;
        position += read) {
      TriggerBlock block = blocks.recycle(TriggerBlock::new);
      block.read(in, position, carry);
      read = (long) block.end - TriggerBlock.WINDOW;
      blocks.submit(() -> block.find(triggerBits));
    }
    blocks.finish();
    add(dictionary.endLastChunk(), length);
    words = Arrays.copyOf(words, count);
    starts = Arrays.copyOf(starts, count + 1);
  }

  /** Returns the last chunk that starts at or before a position. */
  public int chunkAt(long position) {
    int found = Arrays.binarySearch(starts, 0, count, position);
    return found >= 0 ? found : -found - 2;
  }

  /** Does the same, faster if the answer is {@code hint} or one of the next few chunks. */
  public int chunkAt(long position, int hint) {
    if (position < starts[hint] || position >= starts[Math.min(count, hint + NEARBY_CHUNKS)]) {
      return chunkAt(position);
    }
    int chunk = hint;
    while (starts[chunk + 1] <= position) {
      chunk++;
    }
    return chunk;
  }

  /** Returns where in the dictionary a position of a chunk lies. */
  public int dictionaryOffset(int chunk, long position) {
    return dictionary.start(words[chunk]) + (int) (position - starts[chunk]);
  }

  /** Returns the byte at a position of the text. */
  public int at(long position) {
    return dictionary.bytes[dictionaryOffset(chunkAt(position), position)] & 0xff;
  }

  /** Returns how many bytes from {@code a} on equal those from {@code b} on, up to a limit. */
  public long commonPrefix(long a, long b, long limit) {
    long most = Math.min(limit, starts[count] - Math.max(a, b));
    byte[] bytes = dictionary.bytes;
    int chunkA = chunkAt(a);
    int chunkB = chunkAt(b);
    for (long equal = 0; equal < most; ) {
      long leftInA = starts[chunkA + 1] - (a + equal);
      long leftInB = starts[chunkB + 1] - (b + equal);
      int step = (int) Math.min(most - equal, Math.min(leftInA, leftInB));
      int fromA = dictionaryOffset(chunkA, a + equal);
      int fromB = dictionaryOffset(chunkB, b + equal);
      int shared = fromA == fromB ? step : Bytes.matchLength(bytes, fromA, bytes, fromB, step);
      equal += shared;
      if (shared < step) {
        return equal;
      }
      chunkA += step == leftInA ? 1 : 0;
      chunkB += step == leftInB ? 1 : 0;
    }
    return most;
  }

  /**
   * Returns how many bytes before {@code a} equal those before {@code b}, up to a limit, which must
   * not reach back past the start of the text.
   */
  public long commonSuffix(long a, long b, long limit) {
    byte[] bytes = dictionary.bytes;
    int chunkA = chunkAt(a - 1);
    int chunkB = chunkAt(b - 1);
    for (long equal = 0; equal < limit; ) {
      long leftInA = a - equal - starts[chunkA];
      long leftInB = b - equal - starts[chunkB];
      int step = (int) Math.min(limit - equal, Math.min(leftInA, leftInB));
      int endA = dictionaryOffset(chunkA, a - equal);
      int endB = dictionaryOffset(chunkB, b - equal);
      int shared = endA == endB ? step : Bytes.matchLengthBefore(bytes, endA, bytes, endB, step);
      equal += shared;
      if (shared < step) {
        return equal;
      }
      chunkA -= step == leftInA ? 1 : 0;
      chunkB -= step == leftInB ? 1 : 0;
    }
    return limit;
  }

  private void cut(TriggerBlock block) throws IOException {
    int from = TriggerBlock.WINDOW;
    for (int i = 0; i < block.count; i++) {
      dictionary.append(block.bytes, from, block.ends[i]);
      from = block.ends[i] - TriggerBlock.WINDOW;
      add(dictionary.endChunk(), length + from - TriggerBlock.WINDOW);
    }
    dictionary.append(block.bytes, from, block.end);
    length += block.end - TriggerBlock.WINDOW;
    guard.check(this);
  }

  private void add(int word, long nextStart) {
    if (count + 2 > words.length) {
      words = Arrays.copyOf(words, count + count / 2);
      starts = Arrays.copyOf(starts, words.length);
    }
    words[count++] = word;
    starts[count] = nextStart;
  }

  /** Tells whether the arrays might not hold one more block, which a {@link Guard} must refuse. */
  public boolean isFull() {
    return dictionary.length() > Bytes.MAX_ARRAY - 16 * TriggerBlock.BLOCK || count > 1 << 30;
  }

  /** A block of the text, and the triggers that end in it. */
  private static final class TriggerBlock {
    static final int WINDOW = Long.BYTES;
    static final int BLOCK = 1 << 18;

    /**
     * The block is {@code bytes[WINDOW, end)}. Before it lie the last bytes of the block before.
     */
    final byte[] bytes = new byte[WINDOW + BLOCK];

    int end;

    /** Where in {@link #bytes} each trigger ends. */
    int[] ends = new int[BLOCK >> 5];

    /** The number of triggers in {@link #ends}. */
    int count;

    // The least index of bytes at which a trigger may end.
    private int firstEnd;

    /**
     * Reads the block at a position. {@code carry} holds the eight bytes before the block, and is
     * then overwritten with the block's last eight.
     */
    void read(Chunks.Input in, long position, byte[] carry) throws IOException {
      System.arraycopy(carry, 0, bytes, 0, WINDOW);
      end = in.fill(bytes, WINDOW);
      System.arraycopy(bytes, end - WINDOW, carry, 0, WINDOW);
      // The text's first window is never a trigger: the first chunk starts there in any case.
      firstEnd = (position == 0 ? 2 * WINDOW : WINDOW) + 1;
    }

    /** Finds the triggers: the windows whose hash starts with {@code bits} zero bits. */
    TriggerBlock find(int bits) {
      count = 0;
      for (int at = firstEnd; at <= end; at++) {
        long window = Bytes.word(bytes, at - WINDOW);
        if (((window + 1) * Bytes.MIX) >>> -bits == 0
            && !hasShortPeriod(window)
            && (byte) window != Chunks.STARTS_NO_TRIGGER) {
          ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
          ends[count++] = at;
        }
      }
      return this;
    }

    /** A trigger with a period of at most four would cut even short runs into many tiny chunks. */
    private static boolean hasShortPeriod(long window) {
      return window >>> 24 == (window << 24) >>> 24 || window >>> 32 == (window << 32) >>> 32;
    }
  }
}
