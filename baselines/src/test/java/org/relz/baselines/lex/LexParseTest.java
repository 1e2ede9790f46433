package org.relz.baselines.lex;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Phrases;
import org.relz.parsers.Recorder;
import org.relz.parsers.RelativeLz;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

class LexParseTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(300);
  }

  private static Recorder parse(byte[] text) throws IOException {
    Recorder parse = new Recorder();
    long count = new LexParse().parse(Text.of(text), OPTIONS, parse).phrases();
    assertThat(count).isEqualTo(parse.phrases.size());
    return parse;
  }

  @Property(seed = "1", tries = 300)
  void eachPhraseIsAllThatItsSuffixSharesWithThePrecedingOne(@ForAll("texts") byte[] text)
      throws IOException {
    int n = text.length;
    List<Integer> sorted =
        IntStream.rangeClosed(0, n)
            .boxed()
            .sorted((a, b) -> Arrays.compareUnsigned(text, a, n, text, b, n))
            .toList();
    Recorder expected = new Recorder();
    for (int at = 0, length; at < n; at += Math.max(1, length)) {
      int source = sorted.get(sorted.indexOf(at) - 1);
      length = Arrays.mismatch(text, source, n, text, at, n);
      expected.accept(length == 0 ? text[at] & 0xff : source, length);
    }
    Recorder parse = parse(text);
    assertThat(parse.phrases).isEqualTo(expected.phrases);
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    Phrases.decode(parse.reader(), 0, decoded, OPTIONS.withBidirectional(true));
    assertThat(decoded.toByteArray()).isEqualTo(text);
  }

  /** The text and its phrases are the example in the README of Nishimoto's LZRR. */
  @Test
  void agreesWithAPublishedExample() throws IOException {
    assertThat(parse("aaaaabbbababbababbabbababababababbbbb".getBytes(US_ASCII)).lengths())
        .containsExactly(1L, 4L, 3L, 4L, 8L, 1L, 1L, 11L, 3L, 1L);
  }

  @Test
  void takesNeitherABoundOnTheHeightNorAReferenceFile() {
    Text text = Text.of(new byte[10]);
    PhraseSink sink = PhraseSink.discard();
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Parsers.withHeightBound(new LexParse()).parse(text, OPTIONS.withMaxHeight(4), sink))
        .withMessageContaining("bidirectional");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RelativeLz.parse(new LexParse(), text, text, OPTIONS, sink))
        .withMessageContaining("bidirectional");
  }
}
