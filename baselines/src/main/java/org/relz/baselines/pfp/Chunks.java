package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/**
 * The prefix-free parse of the shortened text: its dictionary, and the word and the position of
 * each chunk.
 */
final class Chunks {
  // What the later stages hold at once, for each byte of the dictionary, each word and each chunk.
  private static final double BYTES_PER_BYTE = 9.2;
  private static final int BYTES_PER_WORD = 64;
  private static final int BYTES_PER_CHUNK = 60;

  private static final int MOST_BLOCKS_AT_ONCE = 16;
  private static final int NEARBY_CHUNKS = 8;

  final Dictionary dictionary = new Dictionary();

  /** The word of each chunk. */
  int[] words = new int[16];

  /** Where each chunk starts. {@code starts[count]} is the length of the shortened text. */
  long[] starts = new long[16];

  int count;

  private final Job job;
  private final RunShortener in;
  private long length;

  /**
   * Cuts the text into chunks. All threads look for triggers, and the caller fills the dictionary.
   */
  Chunks(RunShortener in, int triggerBits, Job job) throws IOException {
    this.job = job;
    this.in = in;
    Pipeline<TriggerBlock> blocks = new Pipeline<>(job.workers(), MOST_BLOCKS_AT_ONCE, this::cut);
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
  int chunkAt(long position) {
    int found = Arrays.binarySearch(starts, 0, count, position);
    return found >= 0 ? found : -found - 2;
  }

  /** Does the same, faster if the answer is {@code hint} or one of the next few chunks. */
  int chunkAt(long position, int hint) {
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
  int dictionaryOffset(int chunk, long position) {
    return dictionary.start(words[chunk]) + (int) (position - starts[chunk]);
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
    checkFits();
  }

  private void add(int word, long nextStart) {
    if (count + 2 > words.length) {
      words = Arrays.copyOf(words, count + count / 2);
      starts = Arrays.copyOf(starts, words.length);
    }
    words[count++] = word;
    starts[count] = nextStart;
  }

  /** Stops after the first block with which the later stages would not fit. The need only grows. */
  private void checkFits() throws LimitExceededException {
    long need =
        (long) (BYTES_PER_BYTE * dictionary.length())
            + (long) BYTES_PER_WORD * dictionary.words()
            + (long) BYTES_PER_CHUNK * count
            + in.runs.memory();
    // One more block must fit in the arrays, however many triggers it has.
    boolean pastLimit =
        dictionary.length() > Bytes.MAX_ARRAY - 16 * TriggerBlock.BLOCK || count > 1 << 30;
    if (pastLimit || need > job.memory()) {
      throw new LimitExceededException(
          "the text is not repetitive enough for pfp-lz: its first "
              + in.textBytesRead()
              + (pastLimit ? " bytes pass the limits of its arrays" : " bytes fill the memory")
              + "; em-lz finds z within any budget, and relz-adaptive comes close much sooner");
    }
  }
}
