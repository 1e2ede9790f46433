package org.relz.parsers;

import java.util.List;
import org.relz.parsers.adaptive.AdaptiveReLz;
import org.relz.parsers.adaptive.FastReLz;
import org.relz.parsers.height.HeightBound;
import org.relz.parsers.lz.ExactLz;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.refine.RefinedReLz;
import org.relz.parsers.relz.ReLz;
import org.relz.parsers.rlz.RlzPref;

/** The parsers of this library. */
public final class Parsers {
  private static final List<Parser> ALL =
      List.of(lz(), rlzPref(), relz(), relzRefined(), relzAdaptive(), relzFast());

  private Parsers() {}

  /** Returns every parser of this library. */
  public static List<Parser> all() {
    return ALL;
  }

  /**
   * Returns a parser that suits the text and the options.
   *
   * <ul>
   *   <li>If the options set a reference size or strategy: refined ReLZ, or plain ReLZ for a
   *       stream, which refined ReLZ would have to copy to disk.
   *   <li>Otherwise, if the text is known to fit in memory with its index: exact LZ.
   *   <li>Otherwise adaptive ReLZ; but if the options limit the depth, the choice is as in the
   *       first case.
   * </ul>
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
    return withHeightBound(new ExactLz());
  }

  /** Returns RLZ_pref: LZ on a prefix, then the longest matches of the rest in that prefix. */
  public static Parser rlzPref() {
    return withHeightBound(new RlzPref());
  }

  /** Returns ReLZ: RLZ_pref, then LZ on its phrases. */
  public static Parser relz() {
    return withHeightBound(new ReLz());
  }

  /** Returns our extension of ReLZ, which reads the text again to get closer to z. */
  public static Parser relzRefined() {
    return withHeightBound(new RefinedReLz());
  }

  /**
   * Returns our one-pass parser, whose reference grows as it reads. It takes a file or a stream of
   * any length within the memory budget, and comes close to z. It ignores the reference options.
   */
  public static Parser relzAdaptive() {
    return withHeightBound(new AdaptiveReLz());
  }

  /**
   * Returns our fastest parser. It is {@link #relzAdaptive}, but looks up only a sample of the
   * positions, and so makes about a tenth more phrases.
   */
  public static Parser relzFast() {
    return withHeightBound(new FastReLz());
  }

  /** Returns a parser that is like the given one, and obeys {@link ParseOptions#withMaxHeight}. */
  public static Parser withHeightBound(Parser parser) {
    return parser instanceof HeightBound ? parser : new HeightBound(parser);
  }
}
