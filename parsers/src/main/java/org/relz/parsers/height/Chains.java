package org.relz.parsers.height;

import java.io.IOException;
import java.nio.file.Path;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.io.Cells;
import org.relz.parsers.io.PhraseTally;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.Verifier;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Job;

/**
 * Follows each byte of a bidirectional parse to its literal, and refuses a byte that has none.
 *
 * <p>Every position has a cell, which is 0 until its value is known. At first only the literals are
 * known. The <i>chain</i> of an unknown byte is walked twice: once to count the hops to a known
 * byte, and once to fill the cells on the way. So there is no stack, and all chains together take
 * at most 2n hops.
 */
public final class Chains {
  /** The heap that checking or decoding gives to the phrases, and again to the cells. */
  static final int ALLOWANCE = 4 << 20;

  // Neighbouring bytes mostly take the same hops, so one walk fills up to this many at each hop.
  private static final int MOST_NEIGHBOURS = 64;

  /** What the cell of a known byte holds. */
  enum Value {
    /** The number 1. */
    MARK,
    /** The symbol plus 1. */
    SYMBOL,
    /** The height plus 1. */
    HEIGHT
  }

  private final PhraseTable table;
  private final Cells cells;
  private final Value value;
  private final long[] known = new long[MOST_NEIGHBOURS];
  // How many bytes, from the first of the chain on, have stayed side by side in every hop so far.
  private long neighbours;

  Chains(PhraseTable table, Cells cells, Value value) {
    this.table = table;
    this.cells = cells;
    this.value = value;
  }

  /** Checks that every phrase matches the text, and that no byte depends on itself. */
  public static ParseResult verify(RandomAccessText text, PhraseReader phrases, Job job)
      throws IOException {
    Path temp = job.options().tempDirectory();
    PhraseTable table = job.own(new PhraseTable(PhraseTally.bidirectional(), ALLOWANCE, temp));
    Verifier verifier = new Verifier(text, job.listener(), PhraseTally.bidirectional());
    phrases.transferTo(
        (source, length) -> {
          verifier.accept(source, length);
          table.accept(source, length);
        });
    ParseResult result = verifier.finish();
    new Chains(table, job.own(new Cells(table.end(), 1, ALLOWANCE, temp)), Value.MARK).fill(job);
    return result;
  }

  /** Returns the totals of the heights from a position on. */
  static Replay.Totals heights(PhraseTable table, long from, Job job) throws IOException {
    int bits = table.end() < 1L << Integer.SIZE ? Integer.SIZE : Long.SIZE;
    Cells cells =
        job.own(new Cells(table.end(), bits, job.memory() / 2, job.options().tempDirectory()));
    new Chains(table, cells, Value.HEIGHT).fill(job);
    long max = 0;
    double sum = 0;
    for (long at = from; at < table.end(); Interrupts.checkAt(++at)) {
      long height = cells.get(at) - 1;
      max = Math.max(max, height);
      sum += (double) height;
    }
    return new Replay.Totals(max, sum);
  }

  /** Fills all cells, and returns them. */
  Cells fill(Job job) throws InvalidPhrasesException {
    job.listener().stage("following copies", table.end());
    for (long phrase = 0; phrase < table.count(); Interrupts.checkAt(++phrase)) {
      long start = table.start(phrase);
      long source = table.source(phrase);
      if (source < 0) {
        cells.set(start, value == Value.SYMBOL ? ~source + 1 : 1);
      } else if (source > table.end() - (table.start(phrase + 1) - start)) {
        throw PhraseTally.copiesPastEnd(phrase + 1, start, table.end());
      }
    }
    for (long at = 0; at < table.end(); at++) {
      if (cells.get(at) == 0) {
        fillChain(at);
      }
      if (at % (1 << 20) == 0) {
        job.listener().progress(at);
      }
    }
    return cells;
  }

  private void fillChain(long first) throws InvalidPhrasesException {
    neighbours = MOST_NEIGHBOURS;
    long hops = 0;
    long last = first;
    // Brent's test: a walk in a cycle meets the position that it had after 2^k hops, for some k.
    for (long remembered = first; cells.get(last) == 0; ) {
      last = hop(last);
      if (last == remembered) {
        throw new InvalidPhrasesException(
            "byte " + last + " depends on itself: the copies form a cycle");
      }
      Interrupts.checkAt(++hops);
      remembered = Long.bitCount(hops) == 1 ? last : remembered;
    }
    int count = 0;
    for (; count < neighbours && cells.get(last + count) != 0; count++) {
      known[count] = cells.get(last + count);
    }
    for (long at = first; hops > 0; at = hop(at), Interrupts.checkAt(hops--)) {
      for (int i = 0; i < count; i++) {
        cells.set(at + i, known[i] + (value == Value.HEIGHT ? hops : 0));
      }
    }
  }

  /**
   * Returns the position that a copied byte reads, and lowers {@link #neighbours}. A copy that
   * overlaps its source repeats one period, which lies just before the phrase or just after it.
   */
  private long hop(long at) {
    long phrase = table.find(at);
    long start = table.start(phrase);
    long end = table.start(phrase + 1);
    long source = table.source(phrase);
    long period = Math.abs(source - start);
    long periodStart = source < start ? source : end;
    long phase = Math.floorMod(at - periodStart, period);
    neighbours = Math.min(neighbours, Math.min(end - at, period - phase));
    return periodStart + phase;
  }
}
