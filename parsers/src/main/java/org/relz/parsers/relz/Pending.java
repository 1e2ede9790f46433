package org.relz.parsers.relz;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.io.PhraseSpool;

/**
 * The phrases that later levels may still merge. They are spooled, so no level's index is alive.
 *
 * @param prefix the LZ phrases of the first level's reference; empty at later levels
 * @param prefixNames the same strings with canonical sources
 * @param rest RLZ phrases, whose sources are canonical as they are
 * @param end where in the text the phrases end
 */
record Pending(PhraseSpool prefix, PhraseSpool prefixNames, PhraseSpool rest, long end)
    implements Closeable {

  long count() {
    return prefix.count() + rest.count();
  }

  long start() {
    return restStart() - prefix.textLength();
  }

  long restStart() {
    return end - rest.textLength();
  }

  /** Returns a cursor over the phrases. */
  PhraseReader phrases() throws IOException {
    return PhraseSpool.reader(List.of(prefix, rest));
  }

  /** Returns a cursor over one pair for each phrase, equal exactly for equal metasymbols. */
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
