package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * Orders the LMS suffixes by their leading symbols, far enough to tell their substrings apart. It
 * is a radix sort, so unlike induced sorting it reads the text once for each and runs on all
 * threads.
 *
 * <p>Suffixes that share a fall and then a rise have the same LMS substring, so a group is split no
 * further than that. It leaves the groups as {@link LmsNames} takes them.
 */
final class LmsSorter {
  private static final int BUCKET_BITS = 12;
  private static final int DIGIT_BITS = 8;
  private static final int FEW = 24;
  private static final int PREFETCHED = 256;
  // Two keys and a position, and room on the stack.
  private static final int INTS_PER_SUFFIX = 7;

  private final Symbols text;
  private final int[] sa;
  private final int symbolBits;
  private final int keySymbols;
  private final int bucketShift;
  private final int[] ends;
  private final int[] cuts;
  // For each part of the text, where its next suffix goes in each bucket.
  private final int[][] cursors;
  private int count;
  private int largest;

  /** Counts the suffixes in each bucket, which is a range of first symbols. */
  LmsSorter(Symbols text, int[] sa, Workers workers) throws IOException {
    this.text = text;
    this.sa = sa;
    symbolBits = Integer.SIZE - Integer.numberOfLeadingZeros(text.alphabetSize());
    keySymbols = (Long.SIZE - 1) / symbolBits;
    bucketShift = Math.max(0, symbolBits - BUCKET_BITS);
    ends = new int[(text.alphabetSize() >>> bucketShift) + 1];
    cuts = LmsScanner.cuts(text, workers.threads());
    cursors = new int[cuts.length - 1][ends.length];
    forEachBatch(workers, this::tally);
    for (int bucket = 0; bucket < ends.length; bucket++) {
      for (int[] ofPart : cursors) {
        int size = ofPart[bucket];
        ofPart[bucket] = count;
        count += size;
      }
      ends[bucket] = count;
      largest = Math.max(largest, count - start(bucket));
    }
  }

  /** Scans the parts of the text side by side, each with its own cursors. */
  private void forEachBatch(Workers workers, BiConsumer<LmsScanner, int[]> action)
      throws IOException {
    workers.forEach(
        cursors.length,
        part -> {
          for (LmsScanner lms = new LmsScanner(text, cuts[part], cuts[part + 1]); lms.next(); ) {
            action.accept(lms, cursors[part]);
          }
        });
  }

  private void tally(LmsScanner lms, int[] sizes) {
    for (int i = 0; i < lms.count(); i++) {
      sizes[text.at(lms.position(i)) >>> bucketShift]++;
    }
  }

  private void scatter(LmsScanner lms, int[] heads) {
    for (int i = 0; i < lms.count(); i++) {
      int position = lms.position(i);
      sa[heads[text.at(position) >>> bucketShift]++] = position;
    }
  }

  private int start(int bucket) {
    return bucket == 0 ? 0 : ends[bucket - 1];
  }

  /** Tells whether there is room to sort the largest bucket. */
  boolean fits(long spareInts) {
    return (long) INTS_PER_SUFFIX * largest <= spareInts;
  }

  /**
   * Sorts into {@code sa[0, count)}, and returns the count. One thread has room for the largest
   * bucket. The other threads share the rest of the space, and leave it the buckets that exceed
   * their share.
   */
  int sort(Workers workers, long spareInts) throws IOException {
    forEachBatch(workers, this::scatter);
    int threads = Math.min(workers.threads(), count / ends.length / FEW + 1);
    int share =
        (int) Math.min(largest, (spareInts / INTS_PER_SUFFIX - largest) / Math.max(1, threads - 1));
    AtomicInteger next = new AtomicInteger();
    workers.forEach(
        threads,
        thread -> {
          Bucket sorter = new Bucket(thread == 0 ? largest : share);
          for (int bucket = 0; thread == 0 && bucket < ends.length; bucket++) {
            if (ends[bucket] - start(bucket) > share) {
              sorter.sort(start(bucket), ends[bucket]);
            }
          }
          for (int bucket; (bucket = next.getAndIncrement()) < ends.length; ) {
            if (ends[bucket] - start(bucket) <= share) {
              sorter.sort(start(bucket), ends[bucket]);
            }
          }
        });
    return count;
  }

  /** One thread's space. Indices count from the start of the bucket. */
  private final class Bucket {
    private final long[] keys;
    private final long[] spareKeys;
    private final int[] sparePositions;
    // Groups that need more symbols, four entries each: start, end, depth and fell.
    private final int[] stack;
    private final int[][] digitEnds = new int[Long.SIZE][];
    private int top;
    private int base;
    private int depth;
    private int fell;
    // The last of the symbols that the group shares, as it stands in a key.
    private int lastShared;

    Bucket(int capacity) {
      keys = new long[capacity];
      spareKeys = new long[capacity];
      sparePositions = new int[capacity];
      stack = new int[2 * capacity + 4];
    }

    void sort(int from, int to) {
      base = from;
      if (from < to) {
        push(0, to - from, 0, 0);
      }
      while (top > 0) {
        fell = stack[--top];
        depth = stack[--top];
        int end = stack[--top];
        int start = stack[--top];
        lastShared = depth == 0 ? 0 : text.at(sa[base + start] + depth - 1) + 1;
        loadKeys(start, end);
        split(start, end, 0);
      }
    }

    private void push(int start, int end, int shared, int fall) {
      stack[top++] = start;
      stack[top++] = end;
      stack[top++] = shared;
      stack[top++] = fall;
    }

    private void loadKeys(int start, int end) {
      // Gathering is a prefetch here, so it must not run so far ahead that the cache forgets.
      for (int from = start; from < end; from += PREFETCHED) {
        int to = from + Math.min(PREFETCHED, end - from);
        text.prefetch(sa, base + from, to - from, depth, sparePositions);
        for (int i = from; i < to; i++) {
          keys[i] = key(sa[base + i] + depth);
        }
      }
    }

    /** Symbols count from 1 in a key, so that the end of the text sorts first. */
    private long key(int position) {
      int present = Math.min(keySymbols, text.length() - position);
      long key = 0;
      for (int i = 0; i < present; i++) {
        key = (key << symbolBits) | (text.at(position + i) + 1);
      }
      return key << (symbolBits * (keySymbols - present));
    }

    private void split(int start, int end, int level) {
      if (end - start <= FEW) {
        insertionSort(start, end);
        settleRuns(start, end);
        return;
      }
      Interrupts.check();
      long differing = differingBits(start, end);
      if (differing == 0) {
        settle(start, end);
        return;
      }
      int width = Math.min(DIGIT_BITS, 31 - Integer.numberOfLeadingZeros(end - start));
      int[] bounds =
          distribute(
              start,
              end,
              Math.max(0, Long.SIZE - width - Long.numberOfLeadingZeros(differing)),
              (1 << width) - 1,
              level);
      for (int digit = 0, from = start; from < end; from = bounds[digit++]) {
        if (from < bounds[digit]) {
          split(from, bounds[digit], level + 1);
        }
      }
    }

    private long differingBits(int start, int end) {
      long differing = 0;
      for (int i = start; i < end; i++) {
        differing |= keys[i] ^ keys[start];
      }
      return differing;
    }

    /** Sorts by one digit, and returns where each of its values ends. */
    private int[] distribute(int start, int end, int shift, int mask, int level) {
      if (digitEnds[level] == null) {
        digitEnds[level] = new int[1 << DIGIT_BITS];
      }
      int[] cursors = digitEnds[level];
      Arrays.fill(cursors, 0, mask + 1, 0);
      for (int i = start; i < end; i++) {
        cursors[(int) (keys[i] >>> shift) & mask]++;
      }
      for (int digit = 0, before = start; digit <= mask; digit++) {
        int size = cursors[digit];
        cursors[digit] = before;
        before += size;
      }
      for (int i = start; i < end; i++) {
        int slot = cursors[(int) (keys[i] >>> shift) & mask]++;
        spareKeys[slot] = keys[i];
        sparePositions[slot] = sa[base + i];
      }
      System.arraycopy(spareKeys, start, keys, start, end - start);
      System.arraycopy(sparePositions, start, sa, base + start, end - start);
      return cursors;
    }

    private void insertionSort(int start, int end) {
      for (int i = start + 1; i < end; i++) {
        long key = keys[i];
        int position = sa[base + i];
        int slot = i;
        for (; slot > start && keys[slot - 1] > key; slot--) {
          keys[slot] = keys[slot - 1];
          sa[base + slot] = sa[base + slot - 1];
        }
        keys[slot] = key;
        sa[base + slot] = position;
      }
    }

    private void settleRuns(int start, int end) {
      for (int from = start, to; from < end; from = to) {
        to = from + 1;
        while (to < end && keys[to] == keys[from]) {
          to++;
        }
        settle(from, to);
      }
    }

    /** Marks a run of equal keys as a group, or else has it sorted by the next key. */
    private void settle(int start, int end) {
      if (end - start > 1) {
        int fall = fell;
        int rise = 0;
        long key = keys[start];
        int mask = (1 << symbolBits) - 1;
        int shift = symbolBits * (keySymbols - 1);
        int before = depth == 0 ? (int) (key >>> shift) : lastShared;
        for (; shift >= 0; shift -= symbolBits) {
          int symbol = (int) (key >>> shift) & mask;
          int step = symbol - before;
          before = symbol;
          rise |= fall & (-step >>> 31);
          fall |= step >>> 31;
        }
        if (rise == 0) {
          push(start, end, depth + keySymbols, fall);
          return;
        }
      }
      sa[base + start] |= LmsNames.FIRST;
    }
  }
}
