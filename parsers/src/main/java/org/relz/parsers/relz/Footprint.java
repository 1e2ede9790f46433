package org.relz.parsers.relz;

import java.io.IOException;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.lz.GreedyLz;

/** The peak memory of a way to process metasymbols, in bytes for each and for each distinct one. */
record Footprint(int perSymbol, int perDistinct) {
  /**
   * Exact LZ holds names and starts throughout; beside them first the dictionary, then the suffix
   * array with the buckets of sorting, and then with the working space of {@link GreedyLz}.
   */
  static final Footprint EXACT = new Footprint(14, 10);

  /** A reference holds all of that at once, and the tables of {@link MetaRlz}. */
  static final Footprint REFERENCE = new Footprint(16, PhraseDictionary.BYTES_PER_ENTRY + 8);

  /** Returns the most symbols that could fit. */
  int limit(long memory) {
    return (int) Math.min(Bytes.MAX_ARRAY - 1, memory / perSymbol);
  }

  /** Returns how many of {@code count} phrases fit. It enters no others in the dictionary. */
  int fit(PhraseReader phrases, long count, PhraseDictionary dictionary, long memory)
      throws IOException {
    int limit = (int) Math.min(count, limit(memory));
    if ((long) limit * (perSymbol + perDistinct) <= memory) {
      return limit;
    }
    int taken = 0;
    for (PhraseBatch batch = new PhraseBatch(phrases, limit, dictionary); batch.next(); ) {
      for (int i = 0; i < batch.size(); i++, taken++) {
        if ((taken + 1L) * perSymbol + (dictionary.size() + 1L) * perDistinct > memory) {
          return taken;
        }
        dictionary.intern(batch.keys[i]);
      }
    }
    return taken;
  }
}
