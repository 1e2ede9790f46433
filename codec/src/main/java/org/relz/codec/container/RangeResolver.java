package org.relz.codec.container;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relz.codec.blocks.Alignment;
import org.relz.codec.blocks.Tokens;
import org.relz.parsers.run.Interrupts;

/**
 * Reads a range of a container's sequence by following its copies back to plain bytes.
 *
 * <p>A <i>request</i> asks for a stretch of the sequence to be put at a place in the result,
 * perhaps as its reverse complement. Where a request meets a copy, it gives rise to one for the
 * copy's source. Sources lie earlier, so by serving the blocks from last to first, each is unpacked
 * once at most.
 */
final class RangeResolver {
  private final List<StoredBlock> blocks;
  private final long[] starts;
  private final TreeMap<Integer, Stack> requests = new TreeMap<>();

  // A copy that overlaps its source asks for one period only, and is filled in at the end. These
  // are its period, its place, and its length, negative if it is to be read backwards.
  private final Stack periodic = new Stack();

  /** The blocks are those of one container that have any sequence. */
  RangeResolver(List<StoredBlock> blocks) {
    this.blocks = blocks;
    this.starts = new long[blocks.size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = blocks.get(i).sequenceStart;
    }
  }

  /** Fills {@code into[0, count)} with the sequence at a position. */
  void read(long position, byte[] into, int count) throws IOException {
    requests.clear();
    periodic.size = 0;
    request(position, 0, count, false);
    for (Map.Entry<Integer, Stack> last; (last = requests.lastEntry()) != null; ) {
      serve(blocks.get(last.getKey()), last.getValue(), into);
      requests.remove(last.getKey());
    }
    // A later entry lies within the first period of an earlier one, if it overlaps it at all.
    while (periodic.size > 0) {
      periodic.pop();
      fillPeriods(into, periodic.place, (int) periodic.number, periodic.length);
    }
  }

  private void request(long position, int place, int count, boolean reverse) {
    for (int done = 0, part; done < count; done += part) {
      int found = Arrays.binarySearch(starts, position + done);
      int block = found >= 0 ? found : -found - 2;
      long blockEnd = starts[block] + blocks.get(block).head.sequenceLength();
      part = (int) Math.min(count - done, blockEnd - position - done);
      Stack stack = requests.get(block);
      if (stack == null) {
        stack = new Stack();
        requests.put(block, stack);
      }
      stack.push(
          position + done, place + (reverse ? count - done - part : done), reverse ? -part : part);
    }
  }

  private void serve(StoredBlock block, Stack stack, byte[] into) throws IOException {
    Tokens tokens = block.tokens();
    for (long served = 0; stack.size > 0; Interrupts.checkAt(++served)) {
      stack.pop();
      boolean reverse = stack.length < 0;
      int from = (int) (stack.number - block.sequenceStart);
      int to = from + Math.abs(stack.length);
      int base = stack.place;
      for (int at = from, token = tokens.find(from), end; at < to; at = end) {
        while (tokens.start(token + 1) <= at) {
          token++;
        }
        boolean plain = at < tokens.copyStart(token);
        end = Math.min(to, plain ? tokens.copyStart(token) : tokens.start(token + 1));
        int place = base + (reverse ? to - end : at - from);
        if (plain) {
          int offset = tokens.plainStart(token) + at - tokens.start(token);
          System.arraycopy(block.plainBytes(), offset, into, place, end - at);
          if (reverse) {
            Alignment.reverseComplement(into, place, end - at);
          }
        } else {
          long copyStart = block.sequenceStart + tokens.copyStart(token);
          requestSource(
              tokens.alignment(token),
              copyStart,
              block.sequenceStart + at,
              place,
              end - at,
              reverse);
        }
      }
    }
  }

  /** Asks for the source of so many bytes at a position, in a copy that began at {@code start}. */
  private void requestSource(
      long alignment, long start, long position, int place, int count, boolean reverse) {
    if (Alignment.isReverse(alignment)) {
      request(Alignment.sourceStart(alignment, position, count), place, count, !reverse);
      return;
    }
    // Whole periods are skipped, so that the source lies before the copy. It may then wrap around.
    long phase = (position - start) % alignment;
    int period = (int) Math.min(count, alignment);
    int head = (int) Math.min(period, alignment - phase);
    int tail = period - head;
    if (period < count) {
      periodic.push(period, place, reverse ? -count : count);
    }
    request(start - alignment + phase, reverse ? place + count - head : place, head, reverse);
    request(start - alignment, reverse ? place + count - period : place + head, tail, reverse);
  }

  /** Spreads the first period over a stretch, or the last one if the length is negative. */
  private static void fillPeriods(byte[] bytes, int place, int period, int length) {
    if (length > 0) {
      DecodedSequence.repeat(bytes, place, period, length);
    }
    for (int at = place - length - period - 1; length < 0 && at >= place; at--) {
      bytes[at] = bytes[at + period];
    }
  }

  /** A stack of triples. Popping one leaves it in the three fields. */
  private static final class Stack {
    private long[] entries = new long[16];
    int size;
    long number;
    int place;
    int length;

    void push(long first, int second, int third) {
      if (2 * size == entries.length) {
        entries = Arrays.copyOf(entries, 4 * size);
      }
      entries[2 * size] = first;
      entries[2 * size++ + 1] = (long) third << 32 | second;
    }

    void pop() {
      number = entries[2 * --size];
      place = (int) entries[2 * size + 1];
      length = (int) (entries[2 * size + 1] >> 32);
    }
  }
}
