package org.relz.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.relz.frontend.algorithms.Algorithms;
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

/** What every registered parser must do on every hard input. */
class ParserContractTest {
  private static final Set<String> WITHOUT_SMALL_SPACE_ROUTE = Set.of("lz", "kkp3", "pfp-lz");

  static List<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (Map.Entry<String, byte[]> input : HardInputs.all().entrySet()) {
      byte[] text = input.getValue();
      long z =
          Parsers.lz()
              .parse(Text.of(text), ParseOptions.defaults(), PhraseSink.discard())
              .phrases();
      for (Parser parser : Algorithms.builtIn().parsers()) {
        cases.add(Arguments.of(parser.name(), input.getKey(), text, z));
      }
    }
    return cases;
  }

  private static byte[] parse(Parser parser, Text text, ParseOptions options, long n)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PhraseWriter writer = new PhraseWriter(out, PhraseFormat.U64);
    ParseResult result = parser.parse(text, options, writer);
    writer.flush();
    assertThat(result.length()).isEqualTo(n);
    assertThat(result.phrases()).isEqualTo(out.size() / 16);
    return out.toByteArray();
  }

  private static PhraseReader reader(byte[] phrases) {
    return new PhraseReader(new ByteArrayInputStream(phrases), PhraseFormat.U64);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("cases")
  void givesOneValidParseWhateverTheThreadsAndTheSource(
      String name, String input, byte[] text, long z, @TempDir Path temp) throws IOException {
    Parser parser = Algorithms.builtIn().parser(name);
    ParseOptions options =
        ParseOptions.defaults().withReferenceSize(text.length / 10).withTempDirectory(temp);
    byte[] phrases = parse(parser, Text.of(text), options.withThreads(1), text.length);

    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    Phrases.decode(reader(phrases), 0, decoded, options);
    assertThat(Arrays.mismatch(decoded.toByteArray(), text)).isEqualTo(-1);
    assertThat(Phrases.verify(Text.of(text), reader(phrases), 0, options).phrases())
        .isGreaterThanOrEqualTo(z);

    // The longer inputs do not fit in this, so they take each parser's small-space route.
    ParseOptions tight = options.withMemory(8_000_000);
    if (text.length > 500_000 && !WITHOUT_SMALL_SPACE_ROUTE.contains(name)) {
      Phrases.verify(
          Text.of(text), reader(parse(parser, Text.of(text), tight, text.length)), 0, options);
    }

    Text stream = Text.of(new ByteArrayInputStream(text));
    assertThat(
            Arrays.mismatch(parse(parser, stream, options.withThreads(16), text.length), phrases))
        .isEqualTo(-1);
    assertThat(temp).isEmptyDirectory();
  }
}
