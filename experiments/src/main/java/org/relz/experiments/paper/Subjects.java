package org.relz.experiments.paper;

import java.util.List;
import org.relz.experiments.lineup.Variant;
import org.relz.experiments.run.Run;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;

/** Chooses, among the parsers of a run, those that a table or figure of the paper is about. */
final class Subjects {
  /** The paper's parser, and its first stage as a parser by itself. */
  static final String RELZ = "relz";

  static final String RLZ_PREF = "rlz-pref";

  /** The compressor of the paper's section 7.5. */
  static final String RELZ_COMPRESSOR = "paper";

  private Subjects() {}

  /** Returns the names of ReLZ in this run: one for each value of a swept option, or none. */
  static List<String> relz(Run run) {
    return run.parsers().stream().map(Parser::name).filter(Subjects::isRelz).toList();
  }

  /** Tells whether a name is ReLZ's, alone or followed by the value of a swept option. */
  static boolean isRelz(String name) {
    return Variant.named(name).algorithm().equals(RELZ);
  }

  /**
   * Tells whether a parser approximates LZ without a reference. Parsers that work in compressed
   * space do not count, since they are too slow for the experiments that have no short time limit.
   */
  static boolean approximatesWithoutReference(Parser parser) {
    AlgorithmInfo info = parser.algorithmInfo();
    return !parser.usesReference()
        && !info.exact()
        && info.space() != AlgorithmInfo.Space.COMPRESSED;
  }
}
