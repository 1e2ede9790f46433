package org.relz.parsers.reference;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Job;

/** RANDOM: takes each segment from a uniformly random place in its epoch. */
final class RandomSource extends SampledSource {
  @Override
  long[] choose(RandomAccessText text, Epochs epochs, SplittableRandom random, Job job) {
    long[] starts = new long[epochs.count()];
    Arrays.setAll(
        starts, epoch -> random.nextLong(epochs.start(epoch), epochs.lastStart(epoch) + 1));
    return starts;
  }
}
