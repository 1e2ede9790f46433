package org.relz.codec.measures;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.Text;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.TempFile;
import org.relz.parsers.pfp.Chunks;
import org.relz.parsers.pfp.Dictionary;
import org.relz.parsers.run.Job;

/**
 * Finds r and δ exactly from the prefix-free parse of a text, and never holds the text itself.
 *
 * <p>The order of the suffixes is that of Big-BWT (Boucher and others, 2019): suffixes sort by
 * their tails, and those with equal tails by the chunks that follow. So two suffixes that are
 * neighbours either have different tails, which {@link DistinctTails} finds in the dictionary, or
 * equal ones, which {@link EqualTails} finds in the sequence of chunks. Each pair of neighbours
 * gives two symbols of the BWT and an LCP value.
 *
 * <p>Here a position that starts a trigger belongs to the chunk that ends with that trigger. A tail
 * is then a proper suffix of a word, and the word also has the symbol before it. To make that true
 * of the text's first position, one extra byte is put before the text, in the place of the end
 * marker. No trigger starts with that byte, so the first word occurs only once.
 */
public final class ParsedText {
  // What the stages hold at once, for each byte of the dictionary, each word and each chunk.
  private static final double BYTES_PER_BYTE = 9.2;
  private static final int BYTES_PER_WORD = 80;
  private static final int BYTES_PER_CHUNK = 36;

  // LCP values are first counted up to this bound, which is enough if n / δ is no larger.
  private static final int USUAL_BOUND = 1 << 16;

  private final ScannedText text;
  private final long memory;
  private final Job job;

  // All that has been read: the parse as it was when it was refused, and the blocks that Chunks has
  // had filled but has not cut yet. It does not reuse a block before it has called the guard.
  private @Nullable Chunks refused;
  private final Deque<ByteBuffer> uncut = new ArrayDeque<>();

  /** The text must not have been read yet. */
  public ParsedText(ScannedText text, long memory, Job job) {
    this.text = text;
    this.memory = memory;
    this.job = job;
  }

  /**
   * Returns the measures, or nothing if the parse does not fit in the memory. It then stops reading
   * as soon as that is clear.
   */
  public Optional<Repetitiveness> measure() throws IOException {
    return measure(Chunks.USUAL_TRIGGER_BITS, USUAL_BOUND);
  }

  Optional<Repetitiveness> measure(int triggerBits, int firstBound) throws IOException {
    try {
      Chunks chunks = new Chunks(this::fill, triggerBits, this::afterBlock, job.workers());
      return text.length() == 0 ? Optional.empty() : Optional.of(measure(chunks, firstBound));
    } catch (LimitExceededException tooLarge) {
      return Optional.empty();
    }
  }

  private Repetitiveness measure(Chunks chunks, int firstBound) throws IOException {
    job.listener().stage("sorting the dictionary", -1);
    DistinctTails distinct = new DistinctTails(chunks.dictionary, job.workers());
    job.listener().stage("sorting the chunks", -1);
    EqualTails equal = new EqualTails(chunks, distinct.wordRanks(), job.workers());

    job.listener().stage("counting BWT runs and distinct substrings", -1);
    Repetitiveness found = count(distinct, equal, firstBound);
    // There are at most n substrings of one length, so no k above n / δ can raise δ.
    long bound = (long) (text.length() / found.delta());
    if (bound <= firstBound) {
      return found;
    }
    check(chunks, bound);
    return count(distinct, equal, (int) bound);
  }

  private static Repetitiveness count(DistinctTails distinct, EqualTails equal, int bound)
      throws IOException {
    BwtRuns runs = new BwtRuns();
    LcpHistogram lcps = LcpHistogram.below(bound);
    equal.addNeighbours(runs, lcps);
    distinct.addNeighbours(equal, runs, lcps);
    return new Repetitiveness(runs, lcps.delta());
  }

  /** Hands on the text, after the extra byte. */
  private int fill(byte[] into, int from) throws IOException {
    int start = from;
    if (text.length() == 0) {
      into[start++] = Chunks.STARTS_NO_TRIGGER;
    }
    int end = text.fill(into, start);
    uncut.add(ByteBuffer.wrap(into, from, end - from));
    return end;
  }

  private void afterBlock(Chunks soFar) throws LimitExceededException {
    uncut.remove();
    check(soFar, 0);
  }

  /**
   * After {@link #measure} has found nothing, reads the text to its end and returns it with access
   * by position. A stream is copied to a temporary file, for which the part that was read before is
   * restored from the parse. This frees the memory of the parse.
   */
  public RandomAccessText whole(Text source) throws IOException {
    Chunks chunks = Objects.requireNonNull(refused);
    refused = null;
    if (source.length().isPresent()) {
      uncut.clear();
      text.toEnd();
      return job.map(source);
    }
    TempFile copy = job.own(new TempFile(job.options().tempDirectory()));
    OutputStream out = new BufferedOutputStream(copy, ScannedText.BUFFER);
    Dictionary dictionary = chunks.dictionary;
    // The last round writes the chunk that was being read.
    for (int chunk = 0; chunk <= chunks.count; chunk++) {
      boolean isEnded = chunk < chunks.count;
      int from = dictionary.start(isEnded ? chunks.words[chunk] : dictionary.words());
      long size =
          isEnded ? chunks.starts[chunk + 1] - chunks.starts[chunk] : dictionary.length() - from;
      int extra = chunk == 0 ? 1 : 0;
      out.write(dictionary.bytes, from + extra, (int) size - extra);
    }
    while (!uncut.isEmpty()) {
      ByteBuffer block = uncut.remove();
      out.write(block.array(), block.arrayOffset() + block.position(), block.remaining());
    }
    text.copyRest(out);
    out.flush();
    return RandomAccessText.map(copy.channel(), text.length(), copy);
  }

  /** Refuses a parse that would not fit together with a histogram of so many LCP values. */
  private void check(Chunks chunks, long lcpValues) throws LimitExceededException {
    long need =
        (long) (BYTES_PER_BYTE * chunks.dictionary.length())
            + (long) BYTES_PER_WORD * chunks.dictionary.words()
            + (long) BYTES_PER_CHUNK * chunks.count
            + Long.BYTES * lcpValues;
    if (need > memory || chunks.isFull() || lcpValues >= Bytes.MAX_ARRAY) {
      refused = chunks;
      throw new LimitExceededException("the prefix-free parse does not fit in memory");
    }
  }
}
