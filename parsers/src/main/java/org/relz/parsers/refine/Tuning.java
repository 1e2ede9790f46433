package org.relz.parsers.refine;

import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;

/** The options that {@code relz-refined} adds to those of ReLZ, and their values for one parse. */
record Tuning(boolean widen, boolean reparse, int tailRounds) {
  static final AlgorithmOption<Boolean> WIDEN =
      AlgorithmOption.flag(
          "widen", true, "extend copies both ways, and drop those that become needless");

  static final AlgorithmOption<Boolean> REPARSE =
      AlgorithmOption.flag("reparse", true, "parse again, with sources from a table of k-grams");

  static final AlgorithmOption<Integer> TAIL_ROUNDS =
      AlgorithmOption.integer(
          "tail-rounds",
          2,
          0,
          8,
          "how often a phrase looks up the k-grams that end just past its best match");

  static Tuning of(ParseOptions options) {
    return new Tuning(options.option(WIDEN), options.option(REPARSE), options.option(TAIL_ROUNDS));
  }
}
