package org.relz.baselines.lzend;

import java.io.IOException;
import org.relz.parsers.ParseListener;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Job;

/**
 * LZ-End from an index of the whole text (Kempa and Kosolobov, "LZ-End parsing in linear time"; see
 * also Dinklage, "Computing the LZ-End parsing: easy to implement and practically efficient").
 *
 * <p>{@link #append} is the step for each symbol, as the package's page describes it.
 */
final class InMemoryParser {
  static final int BYTES_PER_SYMBOL = 14;

  private final RandomAccessText text;
  private final ParseListener listener;
  private final int n;
  private final PrefixIndex index;

  // The positions at which the phrases so far start.
  private final IntSet starts;

  InMemoryParser(RandomAccessText text, Job job) throws IOException {
    this.text = text;
    this.listener = job.listener();
    this.n = (int) text.size();
    listener.stage("sorting prefixes", -1);
    this.index = new PrefixIndex(text, 0, n, job.workers());
    this.starts = new IntSet(n);
  }

  void parse(PairWriter out) throws IOException {
    listener.stage("LZ-End", n);
    starts.add(0);
    int lastStart = 0;
    for (int position = 1; position < n; position++) {
      Interrupts.checkAt(position);
      lastStart = append(position, lastStart);
      if (position % (1 << 20) == 0) {
        listener.progress(position);
      }
    }
    starts.add(n);
    for (int start = 0, end; start < n; start = end) {
      Interrupts.check();
      end = starts.after(start);
      out.write(
          end - start == 1 ? 0 : index.position(index.storedSource(start)) + 1,
          end - start,
          text.at(end - 1));
    }
  }

  /** Appends the byte at a position to the parse, and returns where the last phrase then starts. */
  private int append(int position, int lastStart) {
    index.readAhead(position - 1);
    int source = index.find(position - 1, position - lastStart, PrefixIndex.NONE);
    if (source == PrefixIndex.NONE) {
      // Begin. A phrase that ended with the last two phrases would also end with the last one.
      index.mark(position - 1);
      starts.add(position);
      return position;
    }
    int previousStart = starts.before(lastStart);
    int merged = index.find(position - 1, position - previousStart, index.rank(lastStart - 1));
    if (merged == PrefixIndex.NONE) {
      // Extend.
      index.storeSource(lastStart, source);
      return lastStart;
    }
    // Merge.
    index.unmark(lastStart - 1);
    starts.remove(lastStart);
    index.storeSource(previousStart, merged);
    return previousStart;
  }
}
