package org.relz.parsers;

import java.util.List;
import org.relz.parsers.lz.ExactLz;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.refine.RefinedReLz;
import org.relz.parsers.relz.ReLz;
import org.relz.parsers.rlz.RlzPref;

/** The parsers of this library. */
public final class Parsers {
  private static final List<Parser> ALL = List.of(lz(), rlzPref(), relz(), relzRefined());

  private Parsers() {}

  /** Returns every parser of this library. */
  public static List<Parser> all() {
    return ALL;
  }

  /**
   * Returns exact LZ if it fits and no reference is asked for, and else refined ReLZ. For a stream
   * it returns plain ReLZ, which needs no copy of the text on disk.
   */
  public static Parser choose(Text text, ParseOptions options) {
    if (text.length().isEmpty()) {
      return relz();
    }
    boolean exactFits = text.length().getAsLong() <= IndexedBytes.defaultSize(options);
    boolean wantsReference =
        options.referenceSize().isPresent() || options.reference() != ReferenceStrategy.PREFIX;
    return exactFits && !wantsReference ? lz() : relzRefined();
  }

  /** Returns exact greedy LZ, which has the fewest phrases: 7 bytes a symbol, below 2 GiB. */
  public static Parser lz() {
    return new ExactLz();
  }

  /** Returns RLZ_pref: LZ on a prefix, then the longest matches of the rest in that prefix. */
  public static Parser rlzPref() {
    return new RlzPref();
  }

  /** Returns ReLZ: RLZ_pref, then LZ on its phrases. */
  public static Parser relz() {
    return new ReLz();
  }

  /** Returns our extension of ReLZ, which reads the text again to get closer to z. */
  public static Parser relzRefined() {
    return new RefinedReLz();
  }
}
