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
 * Reads a range of a container's sequence without decoding all that comes before it, by following
 * copies back to plain bytes.
 *
 * <p>A <i>request</i> says: put this stretch of the sequence at this <i>target</i>, an index in the
 * result array, either as it is or as its reverse complement. A read starts with one request. To
 * <i>serve</i> a request is to walk over its tokens: plain bytes go straight into the result, and
 * each copy becomes a new request for its source.
 *
 * <p>Requests wait with the block that holds their stretch. A source always lies before its copy,
 * so the blocks are served from last to first, and each is unpacked at most once in a read.
 */
final class RangeResolver {
  private final List<StoredBlock> blocks;
  // starts[i] is the position in the sequence at which block i starts.
  private final long[] starts;
  // The waiting requests, by the index of their block. The number of an entry is the position of
  // its stretch.
  private final TreeMap<Integer, RangeStack> requests = new TreeMap<>();

  // A copy that overlaps its source is periodic, so only one period of it is requested. An entry
  // here says to repeat that period once all requests are served. Its number is the period.
  private final RangeStack overlapping = new RangeStack();

  /** Takes the blocks of one container, in order, without those whose sequence is empty. */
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
    overlapping.size = 0;
    request(position, 0, count, false);
    for (Map.Entry<Integer, RangeStack> last; (last = requests.lastEntry()) != null; ) {
      serve(blocks.get(last.getKey()), last.getValue(), into);
      requests.remove(last.getKey());
    }
    // The period of one entry may contain the target of a later entry, so the later one is filled
    // first.
    while (overlapping.size > 0) {
      overlapping.pop();
      fillPeriods(into, overlapping.target, (int) overlapping.number, overlapping.length);
    }
  }

  /**
   * Adds a request, split at the ends of blocks. If it is reversed, its first part goes to the end
   * of the target.
   */
  private void request(long position, int target, int count, boolean reverse) {
    for (int done = 0, part; done < count; done += part) {
      int found = Arrays.binarySearch(starts, position + done);
      int block = found >= 0 ? found : -found - 2;
      long blockEnd = starts[block] + blocks.get(block).head.sequenceLength();
      part = (int) Math.min(count - done, blockEnd - position - done);
      RangeStack stack = requests.get(block);
      if (stack == null) {
        stack = new RangeStack();
        requests.put(block, stack);
      }
      stack.push(
          position + done, target + (reverse ? count - done - part : done), reverse ? -part : part);
    }
  }

  /**
   * Serves the requests of a block until none is left, those that this adds for the same block
   * included.
   */
  private void serve(StoredBlock block, RangeStack stack, byte[] into) throws IOException {
    Tokens tokens = block.tokens();
    for (long served = 0; stack.size > 0; Interrupts.checkAt(++served)) {
      stack.pop();
      boolean reverse = stack.length < 0;
      int from = (int) (stack.number - block.sequenceStart);
      int to = from + Math.abs(stack.length);
      int firstTarget = stack.target;
      for (int at = from, token = tokens.find(from), end; at < to; at = end) {
        while (tokens.start(token + 1) <= at) {
          token++;
        }
        boolean plain = at < tokens.copyStart(token);
        end = Math.min(to, plain ? tokens.copyStart(token) : tokens.start(token + 1));
        int target = firstTarget + (reverse ? to - end : at - from);
        if (plain) {
          int offset = tokens.plainStart(token) + at - tokens.start(token);
          System.arraycopy(block.plainBytes(), offset, into, target, end - at);
          if (reverse) {
            Alignment.reverseComplement(into, target, end - at);
          }
        } else {
          long copyStart = block.sequenceStart + tokens.copyStart(token);
          requestSource(
              tokens.alignment(token),
              copyStart,
              block.sequenceStart + at,
              target,
              end - at,
              reverse);
        }
      }
    }
  }

  /**
   * Requests the source of the {@code count} bytes at {@code position}. They lie in a copy that
   * begins at {@code start}.
   */
  private void requestSource(
      long alignment, long start, long position, int target, int count, boolean reverse) {
    if (Alignment.isReverse(alignment)) {
      // The reverse complement of a reverse complement is the stretch itself.
      request(Alignment.sourceStart(alignment, position, count), target, count, !reverse);
      return;
    }
    // The copy repeats the period [start - alignment, start), once or more. The wanted bytes begin
    // phase bytes into it. So one period of them is a head, from there to the period's end, and
    // then a tail from the period's start.
    long phase = (position - start) % alignment;
    int period = (int) Math.min(count, alignment);
    int head = (int) Math.min(period, alignment - phase);
    int tail = period - head;
    if (period < count) {
      overlapping.push(period, target, reverse ? -count : count);
    }
    request(start - alignment + phase, reverse ? target + count - head : target, head, reverse);
    request(start - alignment, reverse ? target + count - period : target + head, tail, reverse);
  }

  /**
   * Fills the |{@code length}| bytes at {@code target} by repeating their first {@code period}
   * bytes. If the length is negative, the request was reversed, and it is their last bytes that are
   * repeated.
   */
  private static void fillPeriods(byte[] bytes, int target, int period, int length) {
    if (length > 0) {
      DecodedSequence.repeat(bytes, target, period, length);
    }
    for (int at = target - length - period - 1; length < 0 && at >= target; at--) {
      bytes[at] = bytes[at + period];
    }
  }

  /**
   * A stack of ranges of the result, without an object for each. A range has a target, a length
   * that is negative if it is reversed, and one more number. {@link #pop} leaves them in the fields
   * of those names.
   */
  private static final class RangeStack {
    // entries[2i] is the number; entries[2i + 1] has the length in its high half and the target in
    // its low half.
    private long[] entries = new long[16];
    int size;
    long number;
    int target;
    int length;

    void push(long newNumber, int newTarget, int newLength) {
      if (2 * size == entries.length) {
        entries = Arrays.copyOf(entries, 4 * size);
      }
      entries[2 * size] = newNumber;
      entries[2 * size++ + 1] = (long) newLength << 32 | newTarget;
    }

    void pop() {
      number = entries[2 * --size];
      target = (int) entries[2 * size + 1];
      length = (int) (entries[2 * size + 1] >> 32);
    }
  }
}
