package org.relz.baselines.pfp;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/** The prefix-free parse of a text: its dictionary, and the word and the position of each chunk. */
final class Chunks {
  // What the later stages hold at once, for each byte of the dictionary, each word and each chunk.
  private static final double BYTES_PER_BYTE = 9.2;
  private static final int BYTES_PER_WORD = 64;
  private static final int BYTES_PER_CHUNK = 60;

  private static final int MOST_BLOCKS_AT_ONCE = 16;

  final Dictionary dictionary = new Dictionary();

  /** The word of each chunk. */
  int[] words = new int[16];

  /** The position of each chunk, and after them the length of the text. */
  long[] starts = new long[16];

  int count;

  private final Job job;
  private long length;

  /** Reads a text, whose triggers are found on all threads. */
  Chunks(InputStream in, int triggerBits, Job job) throws IOException {
    this.job = job;
    Pipeline<Triggers> blocks = new Pipeline<>(job.workers(), MOST_BLOCKS_AT_ONCE, this::cut);
    byte[] carry = new byte[Triggers.WINDOW];
    for (long position = 0, read = Triggers.BLOCK; read == Triggers.BLOCK; position += read) {
      Triggers block = blocks.recycle(Triggers::new);
      block.read(in, position, carry);
      read = (long) block.end - Triggers.WINDOW;
      blocks.submit(() -> block.find(triggerBits));
    }
    blocks.finish();
    add(dictionary.endLastChunk(), length);
    words = Arrays.copyOf(words, count);
    starts = Arrays.copyOf(starts, count + 1);
  }

  private void cut(Triggers block) throws IOException {
    int from = Triggers.WINDOW;
    for (int i = 0; i < block.count; i++) {
      dictionary.append(block.bytes, from, block.ends[i]);
      from = block.ends[i] - Triggers.WINDOW;
      add(dictionary.endChunk(), length + from - Triggers.WINDOW);
    }
    dictionary.append(block.bytes, from, block.end);
    length += block.end - Triggers.WINDOW;
    checkFits();
    job.listener().progress(length);
  }

  private void add(int word, long nextStart) {
    if (count + 2 > words.length) {
      words = Arrays.copyOf(words, count + count / 2);
      starts = Arrays.copyOf(starts, words.length);
    }
    words[count++] = word;
    starts[count] = nextStart;
  }

  private void checkFits() throws LimitExceededException {
    long need =
        (long) (BYTES_PER_BYTE * dictionary.length())
            + (long) BYTES_PER_WORD * dictionary.words()
            + (long) BYTES_PER_CHUNK * count;
    // One more block must fit in the arrays, however many triggers it has.
    boolean pastLimit =
        dictionary.length() > Bytes.MAX_ARRAY - 16 * Triggers.BLOCK || count > 1 << 30;
    if (pastLimit || need > job.memory()) {
      throw new LimitExceededException(
          "the text is not repetitive enough for pfp-lz: its first "
              + length
              + (pastLimit ? " bytes pass the limits of its arrays" : " bytes fill the memory")
              + "; em-lz finds z within any budget, and relz-adaptive comes close much sooner");
    }
  }
}
