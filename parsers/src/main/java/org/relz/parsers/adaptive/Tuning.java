package org.relz.parsers.adaptive;

import java.util.List;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;

/**
 * The options that {@code relz-adaptive} declares, and their values for one parse.
 *
 * @param quick whether the {@link LongCopyFinder} seeks only much longer copies, from fewer
 *     anchors. That is no option of the parser; the fast levels of the compressor use it.
 */
record Tuning(
    boolean mismatchTrie,
    int recentDistances,
    String gramLadder,
    int gramTablePercent,
    boolean quick) {
  static final AlgorithmOption<Boolean> MISMATCH_TRIE =
      AlgorithmOption.flag(
          "mismatch-trie", true, "when a long copy ends, look for a source that goes on further");

  static final AlgorithmOption<Integer> RECENT_DISTANCES =
      AlgorithmOption.integer(
          "recent-distances",
          2,
          0,
          16,
          "how many distances of the latest long copies are tried again");

  static final AlgorithmOption<String> GRAM_LADDER =
      AlgorithmOption.choice(
          "gram-ladder",
          "auto",
          List.of("auto", "dna", "text"),
          "the lengths k of the indexed k-grams; auto chooses by the size of the alphabet");

  static final AlgorithmOption<Integer> GRAM_TABLE_PERCENT =
      AlgorithmOption.integer(
          "gram-table-percent", 40, 1, 55, "the share of the memory for the table of k-grams");

  static final Tuning DEFAULTS = of(ParseOptions.defaults());

  static final Tuning QUICK =
      new Tuning(
          false, DEFAULTS.recentDistances, DEFAULTS.gramLadder, DEFAULTS.gramTablePercent, true);

  static Tuning of(ParseOptions options) {
    return new Tuning(
        options.option(MISMATCH_TRIE),
        options.option(RECENT_DISTANCES),
        options.option(GRAM_LADDER),
        options.option(GRAM_TABLE_PERCENT),
        false);
  }
}
