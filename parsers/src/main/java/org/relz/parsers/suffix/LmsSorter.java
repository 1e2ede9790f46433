package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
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
  // Two keys and a position, and room on the stack.
  private static final int INTS_PER_SUFFIX = 7;

  private final Symbols text;
  private final int[] sa;
  private final int symbolBits;
  private final int keySymbols;
  private final int bucketShift;
  private final int[] ends;
  private int count;
  private int largest;

  /** Counts the suffixes in each bucket, which is a range of first symbols. */
  LmsSorter(Symbols text, int[] sa) {
    this.text = text;
    this.sa = sa;
    symbolBits = Integer.SIZE - Integer.numberOfLeadingZeros(text.alphabetSize());
    keySymbols = (Long.SIZE - 1) / symbolBits;
    bucketShift = Math.max(0, symbolBits - BUCKET_BITS);
    ends = new int[(text.alphabetSize() >>> bucketShift) + 1];
    for (LmsScanner lms = new LmsScanner(text); lms.next(); ) {
      tally(lms);
    }
    for (int bucket = 0; bucket < ends.length; bucket++) {
      int size = ends[bucket];
      ends[bucket] = count;
      count += size;
      largest = Math.max(largest, size);
    }
  }

  private void tally(LmsScanner lms) {
    for (int i = 0; i < lms.count(); i++) {
      ends[text.at(lms.position(i)) >>> bucketShift]++;
    }
  }

  /** Returns how many threads have room to sort the largest bucket. */
  int threadsWithin(long spareInts) {
    return (int) Math.min(Integer.MAX_VALUE, spareInts / INTS_PER_SUFFIX / Math.max(1, largest));
  }

  /** Sorts into {@code sa[0, count)}, and returns the count. */
  int sort(Workers workers, int threads) throws IOException {
    for (LmsScanner lms = new LmsScanner(text); lms.next(); ) {
      scatter(lms);
    }
    AtomicInteger next = new AtomicInteger();
    workers.forEach(
        Math.min(threads, count / ends.length / FEW + 1),
        thread -> {
          Bucket sorter = new Bucket();
          for (int bucket; (bucket = next.getAndIncrement()) < ends.length; ) {
            sorter.sort(bucket == 0 ? 0 : ends[bucket - 1], ends[bucket]);
          }
        });
    return count;
  }

  private void scatter(LmsScanner lms) {
    for (int i = 0; i < lms.count(); i++) {
      int position = lms.position(i);
      sa[ends[text.at(position) >>> bucketShift]++] = position;
    }
  }

  /** One thread's space. Indices count from the start of the bucket. */
  private final class Bucket {
    private final long[] keys = new long[largest];
    private final long[] spareKeys = new long[largest];
    private final int[] sparePositions = new int[largest];
    // Groups that need more symbols: start, end, symbols shared, and whether those hold a fall.
    private final int[] stack = new int[2 * largest + 4];
    private final int[][] digitEnds = new int[Long.SIZE][];
    private int top;
    private int base;
    private int depth;
    private int fell;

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
      if (depth == 0) {
        text.gather(sa, base + start, end - start, sparePositions);
      }
      for (int i = start; i < end; i++) {
        keys[i] = key(sa[base + i] + depth);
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
        int position = sa[base + start];
        for (int i = Math.max(1, depth); i < depth + keySymbols; i++) {
          int step = text.at(position + i) - text.at(position + i - 1);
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
