package org.relz.parsers.relz;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.io.PhraseSpool;

/**
 * The output of one level, which the next level may merge further. The phrases are in spools, so
 * that no index of the level has to stay in memory.
 *
 * @param prefix the LZ phrases of the first level's reference; empty at later levels
 * @param prefixNames the phrases of {@code prefix} with canonical sources, for naming them
 * @param rest the RLZ phrases that follow {@code prefix}, whose sources are already canonical
 * @param end the position in the text at which the last phrase ends
 */
record SpooledPhrases(PhraseSpool prefix, PhraseSpool prefixNames, PhraseSpool rest, long end)
    implements Closeable {

  long count() {
    return prefix.count() + rest.count();
  }

  /** Returns the position in the text of the first phrase. */
  long start() {
    return restStart() - prefix.textLength();
  }

  /** Returns the position in the text of the first phrase of {@code rest}. */
  long restStart() {
    return end - rest.textLength();
  }

  /** Returns a cursor over the phrases. */
  PhraseReader phrases() throws IOException {
    return PhraseSpool.reader(List.of(prefix, rest));
  }

  /** Returns a cursor over the phrases with canonical sources: equal strings are equal pairs. */
  PhraseReader names() throws IOException {
    return PhraseSpool.reader(List.of(prefixNames, rest));
  }

  @Override
  public void close() throws IOException {
    prefix.close();
    prefixNames.close();
    rest.close();
  }
}
