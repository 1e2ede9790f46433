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
 * <p>One more symbol either merges the last two phrases, extends the last one, or starts a new one.
 */
final class InMemoryParser {
  static final int BYTES_PER_SYMBOL = 14;

  private final RandomAccessText text;
  private final ParseListener listener;
  private final int n;
  private final PrefixIndex index;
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
    int last = 0;
    for (int position = 1; position < n; position++) {
      Interrupts.checkAt(position);
      last = append(position, last);
      if (position % (1 << 20) == 0) {
        listener.progress(position);
      }
    }
    starts.add(n);
    for (int start = 0, end; start < n; start = end) {
      Interrupts.check();
      end = starts.after(start);
      out.write(
          end - start == 1 ? 0 : index.position(index.rank(start)) + 1,
          end - start,
          text.at(end - 1));
    }
  }

  /**
   * Takes in the symbol at a position, and returns where the last phrase starts then. A phrase of
   * two bytes or more stashes its source at its first byte, where no phrase will end again.
   */
  private int append(int position, int last) {
    index.readAhead(position - 1);
    int source = index.find(position - 1, position - last, PrefixIndex.NONE);
    if (source == PrefixIndex.NONE) {
      index.mark(position - 1);
      starts.add(position);
      return position;
    }
    int previous = starts.before(last);
    int merged = index.find(position - 1, position - previous, index.rank(last - 1));
    if (merged == PrefixIndex.NONE) {
      index.stash(last, source);
      return last;
    }
    index.unmark(last - 1);
    starts.remove(last);
    index.stash(previous, merged);
    return previous;
  }
}
