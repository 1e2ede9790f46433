package org.relz.codec.entropy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.relz.codec.BitReader;
import org.relz.codec.BitWriter;
import org.relz.codec.EliasCode;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.TempFile;
import org.relz.parsers.run.Job;

/**
 * Sorted runs of grams and their counts in temporary files, for an external merge sort. A run is
 * front-coded: each gram is stored as the number of bytes after the prefix that it shares with the
 * gram before, then those bytes, and then its count.
 */
final class SortedRuns {
  private static final int FAN_IN = 32;

  interface Source {
    void drainTo(GramSink sink) throws IOException;
  }

  private record Run(TempFile file, long grams, int tier) {}

  private final int gramSize;
  private final Job job;
  private final List<Run> runs = new ArrayList<>();

  SortedRuns(int gramSize, Job job) {
    this.gramSize = gramSize;
    this.job = job;
  }

  boolean isEmpty() {
    return runs.isEmpty();
  }

  /**
   * Adds a run, of tier 0. Whenever {@link #FAN_IN} runs have the same tier, they are merged into
   * one run of the next tier, so that few files are ever open.
   */
  void add(Source source) throws IOException {
    runs.add(write(source, 0));
    for (int tier = 0;
        runs.size() >= FAN_IN && runs.get(runs.size() - FAN_IN).tier() == tier;
        tier++) {
      List<Run> full = runs.subList(runs.size() - FAN_IN, runs.size());
      Run merged = write(sink -> merge(full, sink), tier + 1);
      full.clear();
      runs.add(merged);
    }
  }

  void mergeInto(GramSink sink) throws IOException {
    merge(runs, sink);
  }

  private Run write(Source source, int tier) throws IOException {
    TempFile file = job.own(new TempFile(job.options().tempDirectory()));
    BitWriter out = new BitWriter(file);
    byte[] previous = new byte[gramSize];
    AtomicLong grams = new AtomicLong();
    source.drainTo(
        (gram, count) -> {
          int shared = Bytes.matchLength(previous, 0, gram, 0, gramSize);
          EliasCode.GAMMA.write(gramSize - shared, out);
          for (int i = shared; i < gramSize; i++) {
            out.write(gram[i] & 0xff, Byte.SIZE);
            previous[i] = gram[i];
          }
          EliasCode.GAMMA.write(count, out);
          grams.incrementAndGet();
        });
    out.finish();
    return new Run(file, grams.get(), tier);
  }

  private void merge(List<Run> inputs, GramSink sink) throws IOException {
    PriorityQueue<Cursor> heads =
        new PriorityQueue<>((a, b) -> Arrays.compareUnsigned(a.gram, b.gram));
    for (Run run : inputs) {
      new Cursor(run).advanceInto(heads);
    }
    byte[] gram = new byte[gramSize];
    while (!heads.isEmpty()) {
      System.arraycopy(heads.element().gram, 0, gram, 0, gramSize);
      long count = 0;
      while (!heads.isEmpty() && Arrays.equals(heads.element().gram, gram)) {
        Cursor head = heads.remove();
        count += head.count;
        head.advanceInto(heads);
      }
      sink.accept(gram, count);
    }
    for (Run run : inputs) {
      run.file().close();
    }
  }

  private final class Cursor {
    final byte[] gram = new byte[gramSize];
    long count;
    private final BitReader in;
    private long left;

    Cursor(Run run) throws IOException {
      in = new BitReader(run.file().open());
      left = run.grams();
    }

    /** Reads the run's next gram and joins the queue again, unless the run has ended. */
    void advanceInto(PriorityQueue<Cursor> heads) throws IOException {
      if (left-- > 0) {
        for (int i = gramSize - (int) EliasCode.GAMMA.read(in); i < gramSize; i++) {
          gram[i] = (byte) in.read(Byte.SIZE);
        }
        count = EliasCode.GAMMA.read(in);
        heads.add(this);
      }
    }
  }
}
