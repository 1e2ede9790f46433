package org.relz.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.PhraseWriter;
import org.relz.parsers.Phrases;
import org.relz.parsers.Text;

/**
 * What every parser must do on inputs that have broken other tools: empty, one byte, long runs,
 * short periods, all 256 byte values, random bytes and more.
 *
 * <ul>
 *   <li>Its phrases decode to the text, and its result counts them and the text rightly.
 *   <li>It copies from later text only if it declares itself bidirectional, and then no byte
 *       depends on itself.
 *   <li>A parser that declares itself exact makes z phrases.
 *   <li>The phrases are the same with one thread and with many, and from an array and a stream.
 *   <li>A parser that keeps to a budget still gives a valid parse when the text does not fit in it.
 *   <li>No temporary file is left behind.
 * </ul>
 */
public abstract class ParserContract {
  private static final int BYTES_PER_PHRASE = 16;
  private static final long TIGHT_BUDGET = 8_000_000;
  // A text of this length and its suffix array begin to fill the tight budget.
  private static final int LONG_TEXT = 500_000;

  /** For subclasses. */
  protected ParserContract() {}

  /** Returns the parsers to test. */
  protected abstract List<Parser> parsers();

  /** Returns the options to start from. Override it to test other values of a parser's options. */
  protected ParseOptions options() {
    return ParseOptions.defaults();
  }

  /** Tells whether a parser must also parse the longer inputs within a budget of 8 MB. */
  protected boolean fitsTightBudget(Parser parser) {
    return parser.algorithmInfo().space() == AlgorithmInfo.Space.BUDGET;
  }

  @TestFactory
  final List<DynamicTest> givesOneValidParseWhateverTheThreadsAndTheSource(@TempDir Path temp) {
    assertFalse(parsers().isEmpty(), "parsers() names no parser to test");
    Map<String, Long> z = new ConcurrentHashMap<>();
    List<DynamicTest> tests = new ArrayList<>();
    for (Map.Entry<String, byte[]> input : HardInputs.all().entrySet()) {
      byte[] text = input.getValue();
      for (Parser parser : parsers()) {
        tests.add(
            Cases.named(
                parser.name(),
                input.getKey(),
                temp,
                folder ->
                    check(
                        parser,
                        text,
                        z.computeIfAbsent(input.getKey(), name -> exactCount(text)),
                        folder)));
      }
    }
    return tests;
  }

  private static long exactCount(byte[] text) {
    try {
      return Parsers.lz()
          .parse(Text.of(text), ParseOptions.defaults(), PhraseSink.discard())
          .phrases();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void check(Parser parser, byte[] text, long z, Path temp) throws IOException {
    boolean bidirectional = parser.algorithmInfo().bidirectional();
    ParseOptions options =
        options()
            .withReferenceSize(text.length / 10)
            .withTempDirectory(temp)
            .withBidirectional(bidirectional);
    byte[] phrases = parse(parser, Text.of(text), options.withThreads(1), text.length);

    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    Phrases.decode(reader(phrases), 0, decoded, options);
    assertArrayEquals(text, decoded.toByteArray(), "the decoded phrases");
    long count = Phrases.verify(Text.of(text), reader(phrases), 0, options).phrases();
    assertTrue(
        bidirectional || count >= z,
        "no parse that copies from earlier text has fewer than z phrases");
    if (parser.algorithmInfo().exact()) {
      assertEquals(z, count, "the phrases of a parser that declares itself exact");
    }

    if (text.length > LONG_TEXT && fitsTightBudget(parser)) {
      byte[] tight = parse(parser, Text.of(text), options.withMemory(TIGHT_BUDGET), text.length);
      Phrases.verify(Text.of(text), reader(tight), 0, options);
    }

    Text stream = Text.of(new ByteArrayInputStream(text));
    assertArrayEquals(
        phrases,
        parse(parser, stream, options.withThreads(16), text.length),
        "the phrases from a stream on 16 threads, against those from an array on one");
  }

  private static byte[] parse(Parser parser, Text text, ParseOptions options, long length)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PhraseWriter writer = new PhraseWriter(out, PhraseFormat.U64);
    ParseResult result = parser.parse(text, options, writer);
    writer.flush();
    assertEquals(length, result.length(), "ParseResult.length()");
    assertEquals(out.size() / BYTES_PER_PHRASE, result.phrases(), "ParseResult.phrases()");
    return out.toByteArray();
  }

  private static PhraseReader reader(byte[] phrases) {
    return new PhraseReader(new ByteArrayInputStream(phrases), PhraseFormat.U64);
  }
}
