package org.relz.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parsers;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

class EncodingsTest {
  private static final ParseOptions DEFAULTS = ParseOptions.defaults();

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(2500);
  }

  private static BitReader reader(ByteArrayOutputStream bytes) {
    return new BitReader(new ByteArrayInputStream(bytes.toByteArray()));
  }

  @ParameterizedTest
  @CsvSource({
    "GAMMA, 1, 1",
    "GAMMA, 2, 010",
    "GAMMA, 13, 0001101",
    "DELTA, 1, 1",
    "DELTA, 2, 0100",
    "DELTA, 17, 001010001"
  })
  void theCodesAreEliass(EliasCode code, long value, String bits) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BitWriter out = new BitWriter(bytes);
    code.write(value, out);
    assertThat(out.bits()).isEqualTo(bits.length());
    out.finish();
    assertThat(Arrays.copyOf(bytes.toByteArray(), 2))
        .isEqualTo(
            ByteBuffer.allocate(2)
                .putShort((short) (Integer.parseInt(bits, 2) << (16 - bits.length())))
                .array());
  }

  @ParameterizedTest
  @EnumSource
  void numbersOfEveryWidthAreReadBack(EliasCode code) throws IOException {
    Random random = new Random(1);
    long[] values =
        random
            .longs(20_000)
            .map(value -> Math.max(1, value >>> (1 + random.nextInt(63))))
            .toArray();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BitWriter out = new BitWriter(bytes);
    for (long value : values) {
      code.write(value, out);
    }
    out.finish();
    BitReader in = reader(bytes);
    for (long value : values) {
      assertThat(code.read(in)).isEqualTo(value);
    }
    assertThatThrownBy(() -> code.read(in)).hasMessageContaining("cut short");
    assertThatThrownBy(() -> code.read(new BitReader(new ByteArrayInputStream(new byte[99]))))
        .hasMessageContaining("2^63");
  }

  @Property(seed = "1", tries = 100)
  void theEncodedSizeIsThatOfBitsWhichDecodeToTheParse(
      @ForAll("texts") byte[] text, @ForAll EliasCode code) throws IOException {
    Recorder parse = Recorder.parse(Parsers.lz(), text, DEFAULTS);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BitWriter out = new BitWriter(bytes);
    parse.reader().transferTo(new PhraseEncoder(code, out));
    assertThat(Sources.OWN.encodedBits(Text.of(text), parse.reader(), DEFAULTS))
        .containsEntry(code, out.bits());
    out.finish();
    Recorder decoded = new Recorder();
    PhraseEncoder.decode(code, reader(bytes), text.length, decoded);
    assertThat(decoded.phrases).isEqualTo(parse.phrases);
  }

  @Property(seed = "2", tries = 200)
  void sourcesAreChosenAsDefined(@ForAll("texts") byte[] bytes, @ForAll @IntRange(max = 60) int ell)
      throws IOException {
    Recorder parse = Recorder.parse(Parsers.rlzPref(), bytes, DEFAULTS.withReferenceSize(ell));
    String text = new String(bytes, ISO_8859_1);
    Recorder equal = new Recorder();
    Recorder rightmost = new Recorder();
    Map<String, Long> lastStart = new HashMap<>();
    int at = 0;
    for (Recorder.Phrase phrase : parse.phrases) {
      String string = text.substring(at, at + Math.toIntExact(Math.max(1, phrase.length())));
      boolean literal = phrase.length() == 0;
      equal.accept(
          literal ? phrase.source() : lastStart.getOrDefault(string, phrase.source()),
          phrase.length());
      rightmost.accept(
          literal ? phrase.source() : text.lastIndexOf(string, at - 1), phrase.length());
      lastStart.put(string, (long) at);
      at += string.length();
    }
    assertThat(rewritten(Sources.EQUAL_PHRASE, bytes, parse)).isEqualTo(equal.phrases);
    assertThat(rewritten(Sources.RIGHTMOST, bytes, parse)).isEqualTo(rightmost.phrases);
  }

  private static List<Recorder.Phrase> rewritten(Sources sources, byte[] text, Recorder parse)
      throws IOException {
    Recorder result = new Recorder();
    sources.rewrite(Text.of(text), parse.reader(), DEFAULTS, result);
    return result.phrases;
  }
}
