package org.relz.codec.container;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The ranges of the text that were read together. A read that the batch cannot serve starts the
 * next batch, which also takes as many of the announced ranges as fit. So a block is unpacked once
 * for a whole batch, and not once for each range.
 */
final class Batch {
  /** The text {@code [from, to)}, which goes to the index {@code target} of the batch's array. */
  record Range(long from, long to, int target) {
    int length() {
      return (int) (to - from);
    }

    Range part(long start, long end) {
      return new Range(start, end, target + (int) (start - from));
    }
  }

  interface Reader {
    /**
     * Puts ranges, which are in order and do not overlap, at their targets.
     *
     * @param laterBatches about how many more such calls are announced
     */
    void read(List<Range> ranges, byte[] into, double laterBatches) throws IOException;
  }

  // What a range takes beside its bytes, in the lists that the readers make of it.
  private static final int BYTES_OF_A_RANGE = 128;

  private final int capacity;
  private final Reader reader;
  // These have no target yet.
  private final Deque<Range> announced = new ArrayDeque<>();
  private long announcedBytes;
  // The ranges that the array holds, by where they start.
  private final TreeMap<Long, Range> held = new TreeMap<>();
  private byte[] bytes = new byte[0];

  Batch(int capacity, Reader reader) {
    this.capacity = capacity;
    this.reader = reader;
  }

  void announce(long from, long to) {
    if (from < to) {
      announced.add(new Range(from, to, 0));
      announcedBytes += to - from;
    }
  }

  /** See {@link SeekableContainer#read}. */
  int read(long from, long to, byte[] into) throws IOException {
    long end = Math.min(to, from + into.length);
    for (long at = from; at < end; ) {
      Map.Entry<Long, Range> before = held.floorEntry(at);
      if (before == null || before.getValue().to() <= at) {
        if (announced.isEmpty()) {
          announce(end, to);
        }
        readNext(new Range(at, end, 0));
        before = requireNonNull(held.floorEntry(at));
      }
      Range part = before.getValue().part(at, Math.min(end, before.getValue().to()));
      System.arraycopy(bytes, part.target(), into, (int) (at - from), part.length());
      at = part.to();
    }
    return (int) (end - from);
  }

  private void readNext(Range needed) throws IOException {
    List<Range> wanted = new ArrayList<>(List.of(needed));
    for (long room = (long) capacity - needed.length(); room > 0 && !announced.isEmpty(); ) {
      Range next = announced.remove();
      long end = Math.min(next.to(), next.from() + room);
      if (end < next.to()) {
        announced.addFirst(new Range(end, next.to(), 0));
      }
      wanted.add(new Range(next.from(), end, 0));
      announcedBytes -= end - next.from();
      room -= end - next.from() + BYTES_OF_A_RANGE;
    }
    List<Range> ranges = withTargets(wanted);
    Range last = ranges.get(ranges.size() - 1);
    held.clear();
    if (last.target() + last.length() > bytes.length) {
      bytes = new byte[announced.isEmpty() ? last.target() + last.length() : capacity];
    }
    reader.read(ranges, bytes, (double) announcedBytes / capacity);
    ranges.forEach(range -> held.put(range.from(), range));
  }

  /** Sorts ranges, joins those that overlap, and lays them out one after another. */
  private static List<Range> withTargets(List<Range> wanted) {
    wanted.sort(Comparator.comparingLong(Range::from));
    List<Range> ranges = new ArrayList<>();
    Range open = wanted.get(0);
    for (Range next : wanted) {
      if (next.from() <= open.to()) {
        open = new Range(open.from(), Math.max(open.to(), next.to()), open.target());
      } else {
        ranges.add(open);
        open = new Range(next.from(), next.to(), open.target() + open.length());
      }
    }
    ranges.add(open);
    return ranges;
  }
}
