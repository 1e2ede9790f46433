package org.relz.cli.measures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.ExactAttempt;
import org.relz.frontend.command.Budget;
import org.relz.parsers.AlgorithmInfo.Space;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

/**
 * z, or the reason why it could not be found.
 *
 * @param parser the name of the parser that found z, or empty
 * @param whyNot the reason, or empty
 */
record ExactCount(OptionalLong z, String parser, String whyNot) {
  /**
   * Tries the exact parsers that work in memory. One that indexes the whole text refuses a text
   * that is too long before it reads any, and one in compressed space stops as soon as the text
   * proves not repetitive enough. A parser that works on disk within any budget can take hours, so
   * it is only suggested.
   */
  static ExactCount of(Text text, ParseOptions options) throws IOException {
    long memory = new Job(options).run(Job::memory);
    List<String> reasons = new ArrayList<>();
    for (ExactAttempt attempt : ExactAttempt.inMemory(text.length().orElse(0))) {
      Parser parser = attempt.parser();
      long budget = attempt.budget().orElse(memory);
      try {
        ParseOptions bounded = budget < memory ? options.withMemory(budget) : options;
        long z = parser.parse(text, bounded, PhraseSink.discard()).phrases();
        return new ExactCount(OptionalLong.of(z), parser.name(), "");
      } catch (LimitExceededException e) {
        if (attempt.budget().isEmpty()) {
          reasons.add(explain(parser, e));
        }
      }
    }
    String slow = Algorithms.exactParser(Space.BUDGET).name();
    reasons.add("'relz parse -a " + slow + "' is slow but fits");
    return new ExactCount(OptionalLong.empty(), "", String.join("; ", reasons));
  }

  /** The exception's own message gives advice for {@code relz parse}, which does not apply here. */
  private static String explain(Parser parser, LimitExceededException refusal) {
    if (refusal.memoryNeeded().isPresent()) {
      return parser.name() + " needs " + Budget.flagFor(refusal.memoryNeeded().getAsLong());
    }
    return parser.algorithmInfo().space() == Space.TEXT
        ? "the text is too long for " + parser.name()
        : "the text is not repetitive enough for " + parser.name() + " in this much memory";
  }
}
