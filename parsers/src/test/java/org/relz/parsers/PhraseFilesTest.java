package org.relz.parsers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhraseFilesTest {
  private static final ParseOptions DEFAULTS = ParseOptions.defaults();

  private static byte[] write(PhraseFormat format, long... pairs) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PhraseWriter writer = new PhraseWriter(out, format);
    for (int i = 0; i < pairs.length; i += 2) {
      writer.accept(pairs[i], pairs[i + 1]);
    }
    writer.finish();
    return out.toByteArray();
  }

  private static PhraseReader reader(PhraseFormat format, byte[] file) {
    return new PhraseReader(new ByteArrayInputStream(file), format);
  }

  private static PhraseReader lines(String text) {
    return reader(PhraseFormat.TEXT, text.replace(';', '\n').getBytes(UTF_8));
  }

  private static long[] read(PhraseReader reader) throws IOException {
    LongStream.Builder numbers = LongStream.builder();
    reader.transferTo((source, length) -> numbers.add(source).add(length));
    return numbers.build().toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "U64,   2c010000000000000500000000000000",
    "U40,   2c010000000500000000",
    "VBYTE, ac0205",
    "TEXT,  33303020350a"
  })
  void theLayoutsAreThoseThatOtherToolsRead(PhraseFormat format, String hex) throws IOException {
    assertThat(HexFormat.of().formatHex(write(format, 300, 5))).isEqualTo(hex);
  }

  @ParameterizedTest
  @EnumSource
  void numbersOfEveryWidthSurvive(PhraseFormat format) throws IOException {
    Random random = new Random(1);
    int bits = format == PhraseFormat.U40 ? 40 : 63;
    long[] pairs =
        random.longs(100_000).map(value -> value >>> (63 - random.nextInt(bits))).toArray();
    assertThat(read(reader(format, write(format, pairs)))).isEqualTo(pairs);
  }

  @Test
  void u40RefusesWhatItCannotHold() {
    assertThatThrownBy(() -> write(PhraseFormat.U40, 1L << 40, 1))
        .isInstanceOf(LimitExceededException.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"U64", "U40", "VBYTE"})
  void aPairCutShortIsAnError(PhraseFormat format) throws IOException {
    byte[] whole = write(format, 1000, 1000);
    for (int length = 1; length < whole.length; length++) {
      PhraseReader reader = reader(format, Arrays.copyOf(whole, length));
      assertThatThrownBy(reader::next).hasMessage("phrase 1 is cut short");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void textIsReadAsEditorsSaveIt(String charset) throws IOException {
    byte[] file = "\uFEFF97 0\r\n\r\n 0\t3 \r1 2".getBytes(Charset.forName(charset));
    assertThat(read(reader(PhraseFormat.TEXT, file))).containsExactly(97, 0, 0, 3, 1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "97 0;0 1;0 3 | phrase 3, at byte 2, differs",
        "97 0;98 0 | phrase 2, at byte 1, differs",
        "97 0;1 1 | copies from 1, which is not before it",
        "300 0 | not a byte",
        "97 0;0 9 | runs past the end",
        "97 0;0 1 | end at byte 2 of 5",
        "97 0;0 9223372036854775807 | past 2^63",
        "97 0;;0 -1 | line 3 is not two whole numbers",
        "97 99999999999999999999 | line 1 has a number"
      })
  void verifyNamesTheFirstFault(String phrases, String message) {
    Text text = Text.of("aabab".getBytes(UTF_8));
    assertThatThrownBy(() -> Phrases.verify(text, lines(phrases), 0, DEFAULTS))
        .isInstanceOf(InvalidPhrasesException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource
  void aDamagedFileFailsVerificationOrStillDecodesToTheText(PhraseFormat format)
      throws IOException {
    byte[] text = "abracadabra abracadabra".getBytes(UTF_8);
    long[] pairs = read(Recorder.parse(Parsers.lz(), text, DEFAULTS).reader());
    byte[] whole = write(format, pairs);
    int refused = 0;
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] = (byte) (flipped[at] ^ (1 << (at % 8)));
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        try {
          Phrases.verify(Text.of(text), reader(format, damaged), 0, DEFAULTS);
        } catch (InvalidPhrasesException e) {
          refused++;
          continue;
        }
        ByteArrayOutputStream decoded = new ByteArrayOutputStream();
        Phrases.decode(reader(format, damaged), 0, decoded, DEFAULTS);
        assertThat(decoded.toByteArray()).isEqualTo(text);
      }
    }
    assertThat(refused).isGreaterThan(whole.length);
  }

  @Test
  void decodeRefusesATextLargerThanTheDisk() {
    PhraseReader huge = lines("97 0;0 4000000000000000000");
    assertThatThrownBy(() -> Phrases.decode(huge, 0, OutputStream.nullOutputStream(), DEFAULTS))
        .hasMessageContaining("bytes free");
  }

  @Test
  void decodeReachesBackPastItsWindow(@TempDir Path folder) throws IOException {
    Random random = new Random(2);
    byte[] text = new byte[30_000_000];
    StringBuilder phrases = new StringBuilder();
    for (int at = 0; at < text.length; ) {
      int length =
          at < 100 ? 0 : Math.min(text.length - at, random.nextInt(1 << random.nextInt(22)));
      int source =
          length == 0 ? random.nextInt(256) : at - 1 - (random.nextInt(at) >> random.nextInt(20));
      phrases.append(source).append(' ').append(length).append(';');
      for (int i = 0; i < Math.max(1, length); i++) {
        text[at++] = length == 0 ? (byte) source : text[source + i];
      }
    }
    Path file = folder.resolve("text");
    Phrases.decode(lines(phrases.toString()), 0, file, DEFAULTS);
    assertThat(Arrays.mismatch(Files.readAllBytes(file), text)).isEqualTo(-1);
    assertThat(Phrases.verify(Text.of(file), lines(phrases.toString()), 0, DEFAULTS).length())
        .isEqualTo(text.length);
  }
}
