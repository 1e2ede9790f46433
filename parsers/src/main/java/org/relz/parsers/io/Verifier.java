package org.relz.parsers.io;

import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseSink;

/** A sink that checks every phrase against the text. */
public final class Verifier implements PhraseSink {
  /** Compares a copy with its source, both of which lie within the text. */
  public interface Comparison {
    boolean isEqual(long source, long start, long length) throws InvalidPhrasesException;
  }

  private final RandomAccessText text;
  private final Comparison comparison;
  private final ParseListener listener;
  private final PhraseTally tally;

  public Verifier(RandomAccessText text, ParseListener listener) {
    this(text, listener, new PhraseTally());
  }

  /** Takes the sources that the tally takes. It does not look for cycles. */
  public Verifier(RandomAccessText text, ParseListener listener, PhraseTally tally) {
    this(
        text,
        listener,
        (source, start, length) -> text.matchLength(source, start, length) == length,
        tally);
  }

  public Verifier(RandomAccessText text, ParseListener listener, Comparison comparison) {
    this(text, listener, comparison, new PhraseTally());
  }

  private Verifier(
      RandomAccessText text, ParseListener listener, Comparison comparison, PhraseTally tally) {
    this.text = text;
    this.comparison = comparison;
    this.listener = listener;
    this.tally = tally;
  }

  @Override
  public void accept(long source, long length) throws InvalidPhrasesException {
    long start = tally.add(source, length);
    if (tally.position() > text.size()) {
      throw tally.wrong(
          start, "runs past the end of the text, which has " + text.size() + " bytes");
    }
    if (length > 0 && source > text.size() - length) {
      throw PhraseTally.copiesPastEnd(tally.count(), start, text.size());
    }
    if (length == 0 ? text.at(start) != source : !comparison.isEqual(source, start, length)) {
      throw tally.wrong(start, "differs from the text");
    }
    // Report progress once for each MiB.
    if (start >>> 20 != tally.position() >>> 20) {
      listener.progress(tally.position());
    }
  }

  /** Checks that the phrases reached the end of the text. */
  public ParseResult finish() throws InvalidPhrasesException {
    if (tally.position() < text.size()) {
      throw new InvalidPhrasesException(
          "the phrases end at byte " + tally.position() + " of " + text.size());
    }
    return ParseResult.of(text.size(), tally.count());
  }
}
