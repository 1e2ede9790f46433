package org.relz.parsers.reference;

import java.io.IOException;
import java.util.SplittableRandom;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.MemoryRate;

/** An external reference made of one segment from each epoch of the text, in text order. */
abstract class SampledSource implements ReferenceSource {
  /** Returns where in the text each segment starts. */
  abstract long[] choose(RandomAccessText text, Epochs epochs, SplittableRandom random, Job job);

  @Override
  public final Reference open(Text input, Job job) throws IOException {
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
    long[] starts = choose(text, epochs, new SplittableRandom(options.seed()), job);
    byte[] bytes = new byte[(int) size];
    for (int epoch = 0; epoch < starts.length; epoch++) {
      Interrupts.check();
      text.copy(starts[epoch], bytes, epochs.offset(epoch), epochs.segmentLength(epoch));
    }
    return new Reference(bytes, true, text.open(), text.length());
  }
}
