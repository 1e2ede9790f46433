package org.relz.parsers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceStrategyTest {
  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(3000);
  }

  private static byte[] reference(byte[] text, ReferenceStrategy strategy, int ell, long seed)
      throws IOException {
    Recorder recorder = new Recorder();
    ParseOptions options =
        ParseOptions.defaults().withReference(strategy).withReferenceSize(ell).withSeed(seed);
    Parsers.rlzPref().parse(Text.of(text), options, recorder);
    return Arrays.copyOf(recorder.decode(), ell);
  }

  @Property(seed = "1", tries = 200)
  void theParseIsThatOfTheReferenceFollowedByTheText(
      @ForAll("texts") byte[] text, @ForAll @IntRange(max = 3000) int ell, @ForAll boolean prune)
      throws IOException {
    ParseOptions plain = ParseOptions.defaults().withReferenceSize(Math.min(ell, text.length));
    ParseOptions options =
        plain
            .withReferenceSize(ell)
            .withReference(prune ? ReferenceStrategy.PRUNE : ReferenceStrategy.RANDOM);
    Recorder recorder = new Recorder();
    ParseResult result =
        Parsers.relz().parse(Text.of(new ByteArrayInputStream(text)), options, recorder);
    byte[] both = recorder.decode();

    assertThat(result.length()).isEqualTo(text.length);
    assertThat(result.externalReference()).isEqualTo(Math.min(ell, text.length));
    assertThat(Arrays.copyOfRange(both, (int) result.externalReference(), both.length))
        .isEqualTo(text);
    assertThat(recorder.phrases).isEqualTo(Recorder.parse(Parsers.relz(), both, plain).phrases);
  }

  @Property(seed = "2", tries = 100)
  void theRefinedParseEndsWithTheTextToo(
      @ForAll("texts") byte[] text, @ForAll @IntRange(max = 300) int ell) throws IOException {
    ParseOptions options =
        ParseOptions.defaults().withReferenceSize(ell).withReference(ReferenceStrategy.RANDOM);
    Recorder recorder = new Recorder();
    ParseResult result = Parsers.relzRefined().parse(Text.of(text), options, recorder);
    byte[] both = recorder.decode();
    assertThat(Arrays.copyOfRange(both, (int) result.externalReference(), both.length))
        .isEqualTo(text);
  }

  @Test
  void randomTakesDisjointSegmentsInOrderAsTheSeedDecides() throws IOException {
    byte[] text = Texts.make(50_000, 256, 0, 1);
    String all = new String(text, ISO_8859_1);
    String reference =
        new String(reference(text, ReferenceStrategy.RANDOM, 10 * 1024, 1), ISO_8859_1);
    for (int segment = 0; segment < 10; segment++) {
      assertThat(all.indexOf(reference.substring(1024 * segment, 1024 * (segment + 1))))
          .isBetween(5000 * segment, 5000 * (segment + 1) - 1024);
    }
    assertThat(reference.getBytes(ISO_8859_1))
        .isEqualTo(reference(text, ReferenceStrategy.RANDOM, 10 * 1024, 1))
        .isNotEqualTo(reference(text, ReferenceStrategy.RANDOM, 10 * 1024, 2));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void pruneKeepsEachFrequentSegmentOnce(long seed) throws IOException {
    List<byte[]> frequent =
        IntStream.range(0, 4).mapToObj(i -> Texts.make(1024, 256, 0, i)).toList();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int i = 0; i < 400; i++) {
      text.writeBytes(Texts.make(1024, 256, 0, 100 + i));
      text.writeBytes(frequent.get(i % 4));
    }
    byte[] reference = reference(text.toByteArray(), ReferenceStrategy.PRUNE, 4096, seed);
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(i -> Arrays.copyOfRange(reference, 1024 * i, 1024 * (i + 1))))
        .containsExactlyInAnyOrderElementsOf(frequent);
  }
}
