package org.relz.parsers;

import java.util.List;
import java.util.OptionalLong;

/** What a parser reports once the last phrase is in the sink. */
public final class ParseResult {
  /**
   * One level of a parser that works in levels, as ReLZ does. The first level parses the bytes of
   * the text. Each later level takes the phrases of the level before as its symbols.
   *
   * @param referenceSize how many of the symbols were indexed
   * @param symbols how many symbols the level took in, counting phrases that were already final
   * @param phrases how many phrases there are after the level, counting the final ones too
   */
  public record Level(long referenceSize, long symbols, long phrases) {}

  /**
   * One step of a parser that improves a finished parse.
   *
   * @param name what the step does
   * @param phrases how many phrases there are after it
   */
  public record Step(String name, long phrases) {}

  private final long length;
  private long phrases;
  private OptionalLong nativePhrases = OptionalLong.empty();
  private long externalReference;
  private List<Level> levels = List.of();
  private List<Step> steps = List.of();

  private ParseResult(long length, long phrases) {
    this.length = length;
    this.phrases = phrases;
  }

  /** Returns the result of splitting {@code length} bytes into so many phrases. */
  public static ParseResult of(long length, long phrases) {
    return new ParseResult(length, phrases);
  }

  /** Returns this result with another number of phrases. */
  public ParseResult withPhrases(long phrases) {
    ParseResult copy = copy();
    copy.phrases = phrases;
    return copy;
  }

  /** Returns this result with an external reference of so many bytes. */
  public ParseResult withExternalReference(long externalReference) {
    ParseResult copy = copy();
    copy.externalReference = externalReference;
    return copy;
  }

  /** Returns this result with the count by the parser's own notion of a phrase. */
  public ParseResult withNativePhrases(long count) {
    ParseResult copy = copy();
    copy.nativePhrases = OptionalLong.of(count);
    return copy;
  }

  /**
   * Returns the number of phrases as the parser's own paper counts them, if that differs from
   * {@link #phrases}. An LZ-End phrase, for example, is a copy and a literal, and so reaches the
   * sink as two.
   */
  public OptionalLong nativePhrases() {
    return nativePhrases;
  }

  /** Returns this result with the given levels. */
  public ParseResult withLevels(List<Level> levels) {
    ParseResult copy = copy();
    copy.levels = List.copyOf(levels);
    return copy;
  }

  /** Returns this result with the given steps. */
  public ParseResult withSteps(List<Step> steps) {
    ParseResult copy = copy();
    copy.steps = List.copyOf(steps);
    return copy;
  }

  private ParseResult copy() {
    ParseResult copy = new ParseResult(length, phrases);
    copy.externalReference = externalReference;
    copy.nativePhrases = nativePhrases;
    copy.levels = levels;
    copy.steps = steps;
    return copy;
  }

  /** Returns the steps that followed the last level, if any. */
  public List<Step> steps() {
    return steps;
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
