package org.relz.parsers;

import java.util.List;
import org.relz.parsers.adaptive.AdaptiveReLz;
import org.relz.parsers.lz.ExactLz;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.refine.RefinedReLz;
import org.relz.parsers.relz.ReLz;
import org.relz.parsers.rlz.RlzPref;

/** The parsers of this library. */
public final class Parsers {
  private static final List<Parser> ALL =
      List.of(lz(), rlzPref(), relz(), relzRefined(), relzAdaptive());

  private Parsers() {}

  /** Returns every parser of this library. */
  public static List<Parser> all() {
    return ALL;
  }

  /**
   * Returns exact LZ if the text is known to fit, and else adaptive ReLZ. If the options ask for a
   * reference, it returns refined ReLZ, or for a stream plain ReLZ, which needs no copy on disk.
   */
  public static Parser choose(Text text, ParseOptions options) {
    boolean wantsReference =
        options.referenceSize().isPresent() || options.reference() != ReferenceStrategy.PREFIX;
    if (!wantsReference
        && text.length().orElse(Long.MAX_VALUE) <= IndexedBytes.defaultSize(options)) {
      return lz();
    }
    if (!wantsReference && options.maxDepth() == ParseOptions.defaults().maxDepth()) {
      return relzAdaptive();
    }
    return text.length().isPresent() ? relzRefined() : relz();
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

  /**
   * Returns our one-pass parser, whose reference grows as it reads. It takes a file or a stream of
   * any length within the memory budget, and comes close to z. It ignores the reference options.
   */
  public static Parser relzAdaptive() {
    return new AdaptiveReLz();
  }
}
