package org.relz.parsers.reference;

import java.util.SplittableRandom;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Job;

/**
 * PRUNE, which is the local maximal coverage of Liao, Petri, Moffat and Wirth, "Effective
 * construction of relative Lempel-Ziv dictionaries". It visits the epochs in random order. From
 * each it keeps the segment whose distinct k-mers weigh the most, where a k-mer of a segment kept
 * earlier weighs nothing.
 */
final class PruneSource extends SampledSource {

  @Override
  long[] choose(RandomAccessText text, Epochs epochs, SplittableRandom random, Job job) {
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
}
