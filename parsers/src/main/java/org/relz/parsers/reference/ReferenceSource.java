package org.relz.parsers.reference;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.MemoryRate;

/** Gets a reference for a text, in the way of each {@link ReferenceStrategy}. */
public final class ReferenceSource {
  /**
   * A reference, and the bytes to parse against it.
   *
   * @param bytes the reference
   * @param external false if the reference is a prefix of the text, and true if it is put before
   *     the text
   * @param rest the text after the prefix, or all of the text if the reference is external
   * @param restLength the length of {@code rest}, if it is known
   */
  @SuppressWarnings("ArrayRecordComponent") // It is handed on, never compared.
  public record Reference(
      byte[] bytes, boolean external, InputStream rest, OptionalLong restLength) {}

  private ReferenceSource() {}

  /**
   * Builds the reference. The job closes the stream of the result, and any file that was opened.
   */
  public static Reference open(ReferenceStrategy strategy, Text text, Job job) throws IOException {
    return switch (strategy) {
      case PREFIX -> prefix(text, job);
      case RANDOM -> sample(text, false, job);
      case PRUNE -> sample(text, true, job);
    };
  }

  /** Takes the first ℓ bytes of the text. The text is read only once, so it can be a stream. */
  private static Reference prefix(Text text, Job job) throws IOException {
    InputStream in = job.own(text.open());
    long size = job.options().referenceSize().orElse(IndexedBytes.defaultSize(job));
    byte[] bytes = MemoryRate.SUFFIX_ARRAY.read(in, text.length(), size, "a reference", job);
    return new Reference(
        bytes, false, in, text.length().stream().map(n -> n - bytes.length).findAny());
  }

  /** Builds an external reference of one segment from each epoch of the text, in text order. */
  private static Reference sample(Text input, boolean prunes, Job job) throws IOException {
    ParseOptions options = job.options();
    int segmentLength = options.option(ReferenceOptions.SEGMENT_LENGTH);
    long wanted = options.referenceSize().orElse(0);
    // Refuse what is known not to fit before job.map copies a whole stream to disk.
    MemoryRate.SUFFIX_ARRAY.require(Math.min(wanted, input.length().orElse(0)), "a reference", job);
    RandomAccessText text = job.map(input);
    long defaultSize = Math.min(text.size() / 10, IndexedBytes.defaultSize(job));
    long size = Math.min(text.size(), options.referenceSize().orElse(defaultSize));
    MemoryRate.SUFFIX_ARRAY.require(size, "a reference", job);

    Epochs epochs = new Epochs(text.size(), (int) size, segmentLength);
    SplittableRandom random = new SplittableRandom(options.seed());
    long[] starts = prunes ? pruneStarts(text, epochs, random, job) : randomStarts(epochs, random);
    byte[] bytes = new byte[(int) size];
    for (int epoch = 0; epoch < starts.length; epoch++) {
      Interrupts.check();
      text.copy(starts[epoch], bytes, epochs.offset(epoch), epochs.segmentLength(epoch));
    }
    return new Reference(bytes, true, text.open(), text.length());
  }

  /** RANDOM: starts each segment at a uniformly random place in its epoch. */
  private static long[] randomStarts(Epochs epochs, SplittableRandom random) {
    long[] starts = new long[epochs.count()];
    Arrays.setAll(
        starts, epoch -> random.nextLong(epochs.start(epoch), epochs.lastStart(epoch) + 1));
    return starts;
  }

  /**
   * PRUNE, which is the local maximal coverage of Liao, Petri, Moffat and Wirth, "Effective
   * construction of relative Lempel-Ziv dictionaries". It visits the epochs in random order. From
   * each it keeps the segment whose distinct k-mers weigh the most, where a k-mer of a segment kept
   * earlier weighs nothing.
   */
  private static long[] pruneStarts(
      RandomAccessText text, Epochs epochs, SplittableRandom random, Job job) {
    KmerWeights weights = new KmerWeights(text, job.options(), job.memory(), random);
    long[] starts = new long[epochs.count()];
    job.listener().stage("choosing the reference", text.size());
    long done = 0;
    for (int epoch : shuffled(starts.length, random)) {
      int length = epochs.segmentLength(epoch);
      double best = -1;
      for (long start = epochs.start(epoch); start <= epochs.lastStart(epoch); start += length) {
        double score = weights.score(start, length);
        if (score > best) {
          best = score;
          starts[epoch] = start;
        }
      }
      weights.cover(starts[epoch], length);
      done += epochs.start(epoch + 1) - epochs.start(epoch);
      job.listener().progress(done);
    }
    return starts;
  }

  /** Returns the numbers below {@code count} in random order, by a Fisher-Yates shuffle. */
  private static int[] shuffled(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

  /**
   * Cuts a text into consecutive stretches, the epochs, one for each segment of the reference. An
   * epoch is as long as its segment, plus an equal share of the text that the reference leaves out.
   *
   * @param fullSegment the length of every segment but the last, which may be shorter
   */
  private record Epochs(long textLength, int referenceLength, int fullSegment) {
    int count() {
      return (int) ((referenceLength + (fullSegment - 1L)) / fullSegment);
    }

    /** Returns where an epoch's segment goes in the reference. */
    int offset(int epoch) {
      return (int) Math.min(referenceLength, (long) epoch * fullSegment);
    }

    int segmentLength(int epoch) {
      return offset(epoch + 1) - offset(epoch);
    }

    /** Returns where an epoch starts in the text. */
    long start(int epoch) {
      long leftOut = textLength - referenceLength;
      // This is offset + leftOut * epoch / count, arranged so that the product cannot overflow.
      return offset(epoch) + leftOut / count() * epoch + leftOut % count() * epoch / count();
    }

    /**
     * Returns the last position at which an epoch's segment can start and still lie in the epoch.
     */
    long lastStart(int epoch) {
      return start(epoch + 1) - segmentLength(epoch);
    }
  }
}
