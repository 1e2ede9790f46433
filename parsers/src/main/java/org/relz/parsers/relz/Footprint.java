package org.relz.parsers.relz;

import java.io.IOException;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.lz.GreedyLz;

/**
 * The peak memory of indexing a {@link Metatext}: {@code perSymbol} bytes for each metasymbol, plus
 * {@code perDistinct} bytes for each distinct metasymbol.
 */
record Footprint(int perSymbol, int perDistinct) {
  /**
   * For exact LZ of a whole metatext. Each metasymbol and its start in the text take 8 bytes
   * throughout. Beside these there is first the dictionary, then the suffix array (4) with the
   * buckets of sorting, and last the suffix array with the working space of {@link GreedyLz} (2).
   */
  static final Footprint EXACT = new Footprint(14, 10);

  /**
   * For the reference of a level of the recursion. It keeps the dictionary and the suffix array at
   * the same time, and the two tables of {@link MetaRlz} as well.
   */
  static final Footprint REFERENCE = new Footprint(16, PhraseDictionary.BYTES_PER_ENTRY + 8);

  /** Returns how many metasymbols would fit in so many bytes if the distinct ones cost nothing. */
  int mostSymbols(long memory) {
    return (int) Math.min(Bytes.MAX_ARRAY - 1, memory / perSymbol);
  }

  /**
   * Returns how many of the next {@code count} phrases fit in so many bytes. To count the distinct
   * phrases it may enter phrases in the dictionary, but only ones that fit.
   */
  int countFitting(PhraseReader phrases, long count, PhraseDictionary dictionary, long memory)
      throws IOException {
    int limit = (int) Math.min(count, mostSymbols(memory));
    // No need to read the phrases if they would fit even if all were distinct.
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
