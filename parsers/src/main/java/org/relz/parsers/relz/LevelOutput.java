package org.relz.parsers.relz;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.io.PhraseStore;

/**
 * The state after a level, which is all that the next level needs. The phrases are in stores, so
 * that no index of the level has to stay in memory.
 *
 * @param result the length of the text, and the levels so far
 * @param emitted how many final phrases have gone to the output
 * @param countBefore how many RLZ phrases there were before this level
 * @param prefix the LZ phrases of the first level's reference; empty at later levels
 * @param prefixNames the phrases of {@code prefix} with canonical sources, for naming them
 * @param rest the RLZ phrases that follow {@code prefix}, whose sources are already canonical
 */
public record LevelOutput<P extends PhraseStore>(
    ParseResult result, long emitted, long countBefore, P prefix, P prefixNames, P rest)
    implements Closeable {

  /** Returns the number of this level, counted from 1. */
  public int level() {
    return result.levels().size();
  }

  /** Returns how many phrases have not gone to the output yet. */
  long count() {
    return prefix.count() + rest.count();
  }

  /** Returns the position in the text of the first of those phrases. */
  long start() {
    return restStart() - prefix.textLength();
  }

  /** Returns the position in the text of the first phrase of {@code rest}. */
  long restStart() {
    return end() - rest.textLength();
  }

  /** Returns the position in the text at which the last phrase ends. */
  long end() {
    return result.levels().get(0).symbols();
  }

  /** Returns a cursor over the phrases. */
  PhraseReader phrases() throws IOException {
    return prefix.readerWith(rest);
  }

  /** Returns a cursor over the phrases with canonical sources: equal strings are equal pairs. */
  PhraseReader names() throws IOException {
    return prefixNames.readerWith(rest);
  }

  /** Returns the result with one more level, which had this reference and left so many phrases. */
  ParseResult withNextLevel(long referenceSize, long phrases) {
    List<ParseResult.Level> levels = new ArrayList<>(result.levels());
    levels.add(new ParseResult.Level(referenceSize, emitted + count(), phrases));
    return result.withPhrases(phrases).withLevels(levels);
  }

  @Override
  public void close() throws IOException {
    prefix.close();
    prefixNames.close();
    rest.close();
  }
}
