package org.relz.parsers.adaptive;

import java.util.List;
import java.util.Locale;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.adaptive.copies.LongCopyFinder;
import org.relz.parsers.adaptive.matches.ShortMatchFinder;

/** The options that the two parsers declare, and their values for one parse. */
record Tuning(
    int sampling,
    boolean mismatchTrie,
    int recentDistances,
    ShortMatchFinder.Ladder gramLadder,
    int gramTablePercent) {
  static final AlgorithmOption<Boolean> MISMATCH_TRIE =
      AlgorithmOption.flag(
          "mismatch-trie", true, "when a long copy ends, look for a source that goes on further");

  static final AlgorithmOption<Integer> RECENT_DISTANCES =
      AlgorithmOption.integer(
          "recent-distances",
          LongCopyFinder.RECENT_DISTANCES,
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
          "gram-table-percent", 46, 1, 55, "the share of the memory for the table of k-grams");

  /** Returns the option {@code sampling}, whose default is all that sets the two parsers apart. */
  static AlgorithmOption<Integer> sampling(int byDefault) {
    return AlgorithmOption.integer(
        "sampling", byDefault, 1, 8, "one new position in this many is looked up; more is faster");
  }

  static Tuning of(ParseOptions options, AlgorithmOption<Integer> sampling) {
    return new Tuning(
        options.option(sampling),
        options.option(MISMATCH_TRIE),
        options.option(RECENT_DISTANCES),
        ShortMatchFinder.Ladder.valueOf(options.option(GRAM_LADDER).toUpperCase(Locale.ROOT)),
        options.option(GRAM_TABLE_PERCENT));
  }
}
