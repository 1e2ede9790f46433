package org.relz.cli.phrases;

import java.io.IOException;
import org.relz.cli.io.OpenText;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.RelativeLz;
import org.relz.parsers.Text;
import org.relz.parsers.io.Bytes;

/**
 * A parser as {@code --reference-file} runs it.
 *
 * @param file the name that the user gave the reference
 */
record ReferenceFileParser(Parser parser, String file, OpenText reference) implements Parser {
  @Override
  public String name() {
    return parser.name();
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    try {
      return RelativeLz.parse(parser, reference.text(), text, options, sink);
    } catch (LimitExceededException e) {
      throw parser.usesReference() ? withRemedy(e) : e;
    }
  }

  /** The parser's own advice, a shorter reference, is of no use to someone who has chosen one. */
  private LimitExceededException withRemedy(LimitExceededException e) {
    String remedy = " (-a " + Parsers.relzAdaptive().name() + " takes a reference of any size)";
    if (e.memoryNeeded().isPresent()) {
      return new LimitExceededException(
          file + ": " + e.getMessage() + remedy, e.memoryNeeded().getAsLong());
    }
    return reference.length() <= Bytes.MAX_ARRAY
        ? e
        : new LimitExceededException(
            file + ": " + name() + " indexes at most " + Bytes.MAX_ARRAY + " bytes" + remedy);
  }
}
