package org.relz.baselines.pfp;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.ParseListener;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.Streams;
import org.relz.parsers.pfp.Chunks;

/**
 * Reads the text and hands on the shortened text, noting each long run in {@link LongRuns}.
 *
 * <p>Every P bytes, a <i>probe</i> tests whether the next 2P bytes have a period of at most P. A
 * long run has 3P bytes at least, so it contains a whole probe, and starts less than P bytes before
 * the first such probe.
 */
final class RunShortener implements Chunks.Input {
  private static final int READ_SIZE = 1 << 16;
  private static final int NO_PERIOD = 0;

  final LongRuns runs;

  private final InputStream in;
  private final ParseListener listener;
  private final int longestPeriod;
  private final int probeLength;

  // buffer[0, handedOn) has been handed on, and is kept because a run may start there.
  // buffer[handedOn, settled) is shortened text, ready to be handed on.
  // buffer[settled, filled) may still lose bytes.
  private final byte[] buffer;
  private int handedOn;
  private int settled;
  private int filled;
  private int probe;

  // The position of buffer[0] in the shortened text.
  private long bufferStart;
  private long textBytesRead;
  private boolean inputEnded;
  private boolean finished;

  RunShortener(InputStream in, LongRuns runs, ParseListener listener) {
    this.in = in;
    this.runs = runs;
    this.listener = listener;
    this.longestPeriod = runs.longestPeriod;
    this.probeLength = 2 * longestPeriod;
    // A probe starts before READ_SIZE + P and its run keeps under 5P bytes. The rest is for
    // reading.
    this.buffer = new byte[2 * READ_SIZE + 6 * longestPeriod];
  }

  long textBytesRead() {
    return textBytesRead;
  }

  @Override
  public int fill(byte[] into, int from) throws IOException {
    int at = from;
    while (at < into.length && (handedOn < settled || !finished)) {
      if (handedOn == settled) {
        settleMore();
      }
      int count = Math.min(into.length - at, settled - handedOn);
      System.arraycopy(buffer, handedOn, into, at, count);
      handedOn += count;
      at += count;
    }
    return at;
  }

  private void settleMore() throws IOException {
    int dropped = Math.max(0, probe - longestPeriod);
    System.arraycopy(buffer, dropped, buffer, 0, filled - dropped);
    bufferStart += dropped;
    handedOn -= dropped;
    filled -= dropped;
    probe -= dropped;
    while (probe < READ_SIZE + longestPeriod) {
      if (probe + probeLength <= filled) {
        int period = mayHavePeriod() ? shortestPeriod() : NO_PERIOD;
        // After a run, the next probe is the first that reaches past the run's end.
        probe = period == NO_PERIOD ? probe + longestPeriod : shorten(period) - probeLength + 1;
      } else if (!readMore()) {
        runs.finish(textBytesRead);
        finished = true;
        break;
      }
    }
    settled = finished ? filled : probe;
  }

  /** Rules out most probes quickly: every period up to P has a multiple in {@code (P/2, P]}. */
  private boolean mayHavePeriod() {
    long first = Bytes.word(buffer, probe);
    for (int at = probe + longestPeriod / 2 + 1; at <= probe + longestPeriod; at++) {
      if (Bytes.word(buffer, at) == first) {
        return true;
      }
    }
    return false;
  }

  /** Returns the shortest period of the probe, or {@link #NO_PERIOD} if that is above P. */
  private int shortestPeriod() {
    long first = Bytes.word(buffer, probe);
    for (int shift = 1; shift <= longestPeriod; shift++) {
      if (Bytes.word(buffer, probe + shift) == first) {
        int equal = Bytes.matchLength(buffer, probe, buffer, probe + shift, probeLength - shift);
        if (shift + equal == probeLength) {
          return shift;
        }
        // By the periodicity lemma, a period of at most `equal` would have made this shift one too.
        shift = Math.max(shift, equal);
      }
    }
    return NO_PERIOD;
  }

  /** Follows the run around the probe, removes its surplus periods, and returns where it ends. */
  private int shorten(int period) throws IOException {
    int start = probe - Bytes.matchLengthBefore(buffer, probe, buffer, probe + period, probe);
    int end = probe + probeLength;
    long removed = 0;
    do {
      end += Bytes.matchLength(buffer, end, buffer, end - period, filled - end);
      int surplus = Math.max(0, end - start - runs.leastLength - period) / period * period;
      if (surplus > 0) {
        System.arraycopy(buffer, end, buffer, end - surplus, filled - end);
        end -= surplus;
        filled -= surplus;
        removed += surplus;
      }
    } while (end == filled && readMore());
    if (end - start >= runs.leastLength) {
      runs.add(bufferStart + start, end - start, removed, period, buffer, start);
    }
    return end;
  }

  /** Appends text to the buffer, and tells whether there was any. */
  private boolean readMore() throws IOException {
    if (inputEnded) {
      return false;
    }
    int wanted = Math.min(READ_SIZE, buffer.length - filled);
    int count = Streams.fill(in, buffer, filled, filled + wanted) - filled;
    inputEnded = count < wanted;
    filled += count;
    textBytesRead += count;
    listener.progress(textBytesRead);
    return count > 0;
  }
}
