package org.relz.experiments;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.relz.contract.ParserContract;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;

/** The contract, for the built-in parsers that are exact. Two classes run in two JVMs at once. */
@Tag("harness")
class ExactParsersContractTest extends ParserContract {
  @Override
  protected List<Parser> parsers() {
    return Algorithms.builtIn().parsers().stream()
        .filter(parser -> parser.algorithmInfo().exact())
        .toList();
  }

  @Override
  protected boolean fitsTightBudget(Parser parser) {
    return parser.algorithmInfo().space() != AlgorithmInfo.Space.TEXT;
  }
}
