package org.relz.parsers;

import java.util.List;

/** What a parser reports once the last phrase is in the sink. */
public final class ParseResult {
  /**
   * One level of a parser that works in levels. The first reads bytes, each later one the phrases
   * of the level before, those included that are final and only pass through.
   *
   * @param referenceSize how many of the symbols were indexed
   * @param symbols how many symbols the level read
   * @param phrases how many phrases it made of them
   */
  public record Level(long referenceSize, long symbols, long phrases) {}

  private final long length;
  private final long phrases;
  private final long externalReference;
  private final List<Level> levels;

  private ParseResult(long length, long phrases, long externalReference, List<Level> levels) {
    this.length = length;
    this.phrases = phrases;
    this.externalReference = externalReference;
    this.levels = List.copyOf(levels);
  }

  /** Returns the result of splitting {@code length} bytes into so many phrases. */
  public static ParseResult of(long length, long phrases) {
    return new ParseResult(length, phrases, 0, List.of());
  }

  /** Returns this result with another number of phrases. */
  public ParseResult withPhrases(long phrases) {
    return new ParseResult(length, phrases, externalReference, levels);
  }

  /** Returns this result with an external reference of so many bytes. */
  public ParseResult withExternalReference(long externalReference) {
    return new ParseResult(length, phrases, externalReference, levels);
  }

  /** Returns this result with the given levels. */
  public ParseResult withLevels(List<Level> levels) {
    return new ParseResult(length, phrases, externalReference, levels);
  }

  /** Returns how many bytes of reference the phrases spell before the text; 0 if none. */
  public long externalReference() {
    return externalReference;
  }

  /** Returns n, the bytes of text. */
  public long length() {
    return length;
  }

  /** Returns the number of phrases that went into the sink. */
  public long phrases() {
    return phrases;
  }

  /** Returns the levels, first to last; none for a parser without a reference. */
  public List<Level> levels() {
    return levels;
  }
}
