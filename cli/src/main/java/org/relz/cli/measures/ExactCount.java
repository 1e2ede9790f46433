package org.relz.cli.measures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.relz.frontend.command.Budget;
import org.relz.parsers.AlgorithmInfo.Space;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;

/**
 * z, or the reason why it could not be found.
 *
 * @param parser the name of the parser that found z, or empty
 * @param whyNot the reason, or empty
 */
record ExactCount(OptionalLong z, String parser, String whyNot) {
  /**
   * Tries an exact parser that indexes the whole text, and then one that works in compressed space.
   * The first refuses a text that is too long before it reads any, and the second stops as soon as
   * the text proves not repetitive enough. A parser that works on disk within any budget can take
   * hours, so it is only suggested.
   */
  static ExactCount of(Text text, List<Parser> parsers, ParseOptions options) throws IOException {
    // Of the parsers of one kind, the fastest is listed first if it indexes the whole text (lz
    // before kkp3), and last if it works in compressed space (pfp-lz after orlbwt).
    Optional<Parser> indexing = exact(parsers, Space.TEXT).findFirst();
    Optional<Parser> compressed = exact(parsers, Space.COMPRESSED).reduce((first, next) -> next);
    List<String> reasons = new ArrayList<>();
    for (Parser parser : Stream.concat(indexing.stream(), compressed.stream()).toList()) {
      try {
        long z = parser.parse(text, options, PhraseSink.discard()).phrases();
        return new ExactCount(OptionalLong.of(z), parser.name(), "");
      } catch (LimitExceededException e) {
        reasons.add(explain(parser, e));
      }
    }
    exact(parsers, Space.BUDGET)
        .findFirst()
        .ifPresent(slow -> reasons.add("'relz parse -a " + slow.name() + "' is slow but fits"));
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

  private static Stream<Parser> exact(List<Parser> parsers, Space space) {
    return parsers.stream()
        .filter(each -> each.algorithmInfo().exact() && each.algorithmInfo().space() == space);
  }
}
