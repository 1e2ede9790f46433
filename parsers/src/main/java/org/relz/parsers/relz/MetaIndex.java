package org.relz.parsers.relz;

import java.io.IOException;
import java.io.Serializable;
import org.relz.parsers.ParseListener;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.rlz.Ranges;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.suffix.Symbols;

/**
 * The reference of a level of the recursion, ready for {@link MetaRlz}. It is never changed, so
 * threads share it, and it is serializable, so that Spark can send it to other machines.
 */
public final class MetaIndex implements Serializable {
  final Metatext reference;
  final int[] sa;

  /** The dictionary that numbered the metasymbols of the reference. */
  final PhraseDictionary dictionary;

  /**
   * The suffixes that start with symbol c have the ranks [bucketStarts[c], bucketStarts[c + 1]).
   */
  final int[] bucketStarts;

  /**
   * The second symbol of each suffix, by rank. Most matches end at their second symbol, and with
   * this table that search reads one array instead of two.
   */
  final int[] secondSymbols;

  MetaIndex(Metatext reference, int[] sa, PhraseDictionary dictionary) {
    this.reference = reference;
    this.sa = sa;
    this.dictionary = dictionary;
    dictionary.freeze();
    Symbols symbols = reference.symbols();
    bucketStarts = new int[symbols.alphabetSize() + 1];
    for (int i = 0; i < sa.length; i++) {
      Interrupts.checkAt(i);
      bucketStarts[symbols.at(i) + 1]++;
    }
    for (int symbol = 1; symbol < bucketStarts.length; symbol++) {
      bucketStarts[symbol] += bucketStarts[symbol - 1];
    }
    secondSymbols = new int[sa.length];
    for (int rank = 0; rank < sa.length; rank++) {
      Interrupts.checkAt(rank);
      secondSymbols[rank] = symbolOf(rank, 1);
    }
  }

  /**
   * Returns the symbol at an offset of the suffix with this rank, or -1 if the suffix is too short.
   */
  int symbolOf(int rank, int offset) {
    return offset < sa.length - sa[rank] ? reference.symbols().at(sa[rank] + offset) : -1;
  }

  /** Returns the position in the text at which the reference ends. */
  public long end() {
    return reference.end();
  }

  /** Returns a bound on the bytes of heap that the index holds. */
  public long memory() {
    return (long) Footprint.REFERENCE.perSymbol() * sa.length
        + (long) Footprint.REFERENCE.perDistinct() * dictionary.size();
  }

  /** Passes over the phrases of the reference, and parses all that follow them in one pass. */
  public void parseRest(PhraseReader phrases, PhraseSink sink, ParseListener listener)
      throws IOException {
    for (int i = 0; i < sa.length; i++) {
      phrases.next();
    }
    MetaRlz parser = new MetaRlz(this, phrases, sink);
    for (long done = 0; parser.parseBatch(); done += PhraseBatch.CAPACITY) {
      listener.progress(done);
    }
    parser.endMatch();
  }

  /** Is like {@link Ranges#speculate}, for a range of phrases. */
  public void speculate(PhraseReader range, PhraseSink sink) throws IOException {
    MetaRlz parser = new MetaRlz(this, range, sink);
    while (parser.parseBatch()) {
      Interrupts.check();
    }
  }

  /** Is like {@link Ranges#bridge}, for the phrases from the text position {@code start} on. */
  public boolean bridge(
      PhraseReader phrases, long start, long limit, Ranges.Starts known, PhraseSink sink)
      throws IOException {
    UpToKnownStart bridge = new UpToKnownStart(start, known, sink);
    MetaRlz parser = new MetaRlz(this, phrases, bridge);
    while (!bridge.hasArrived && parser.textLength() < limit - start) {
      if (!parser.parseBatch()) {
        parser.endMatch();
        return true;
      }
    }
    return bridge.hasArrived;
  }

  /**
   * Passes phrases on until one starts at a known position, and drops that one and all later ones.
   */
  private static final class UpToKnownStart implements PhraseSink {
    private final Ranges.Starts known;
    private final PhraseSink sink;
    private long position;
    boolean hasArrived;

    UpToKnownStart(long start, Ranges.Starts known, PhraseSink sink) {
      this.position = start;
      this.known = known;
      this.sink = sink;
    }

    @Override
    public void accept(long source, long length) throws IOException {
      hasArrived = hasArrived || known.has(position);
      if (!hasArrived) {
        sink.accept(source, length);
        position += Math.max(1, length);
      }
    }
  }
}
