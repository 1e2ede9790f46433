package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CheckedFormatTest {
  private static final ParseReference FILE = new ParseReference(7, "0123abcd".repeat(8));

  private static List<Long> randomPairs(Random random, int count) {
    List<Long> numbers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long length = random.nextLong(1L << random.nextInt(40));
      numbers.add(random.nextLong(length == 0 ? 256 : 1L << random.nextInt(62)));
      numbers.add(length);
    }
    return numbers;
  }

  private static byte[] write(List<Long> numbers, ParseReference reference) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PhraseWriter writer = new PhraseWriter(out, PhraseFormat.CHECKED, reference);
    for (int i = 0; i < numbers.size(); i += 2) {
      writer.accept(numbers.get(i), numbers.get(i + 1));
    }
    writer.finish();
    return out.toByteArray();
  }

  private static PhraseReader reader(byte[] file, PhraseFormat format) {
    return new PhraseReader(new ByteArrayInputStream(file), format);
  }

  @Test
  void aFileGivesBackItsReferenceAndPairsWhateverBinaryFormatIsAskedFor() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      // Some of the files end near the end of the reader's buffer.
      List<Long> numbers = randomPairs(random, round < 10 ? round : 8000 + random.nextInt(800));
      ParseReference reference = round % 2 == 0 ? FILE : ParseReference.external(round);
      PhraseFormat asked =
          List.of(PhraseFormat.U64, PhraseFormat.VBYTE, PhraseFormat.CHECKED).get(round % 3);
      PhraseReader reader = reader(write(numbers, reference), asked);
      List<Long> read = new ArrayList<>();
      reader.transferTo((source, length) -> read.addAll(List.of(source, length)));
      assertThat(read).isEqualTo(numbers);
      assertThat(reader.reference()).contains(reference);
      assertThat(reader.next()).isFalse();
    }
  }

  @Test
  void everyCutEveryChangedBitAndAnyAdditionIsRefused() throws IOException {
    byte[] whole = write(randomPairs(new Random(2), 12), FILE);
    List<byte[]> damaged = new ArrayList<>(List.of(Arrays.copyOf(whole, whole.length + 1)));
    for (int at = 0; at < whole.length; at++) {
      damaged.add(Arrays.copyOf(whole, at));
      for (int bit = 0; bit < 8; bit++) {
        byte[] changed = whole.clone();
        changed[at] = (byte) (changed[at] ^ (1 << bit));
        damaged.add(changed);
      }
    }
    for (byte[] file : damaged) {
      assertThatThrownBy(() -> reader(file, PhraseFormat.CHECKED).transferTo(PhraseSink.discard()))
          .isInstanceOf(InvalidPhrasesException.class);
    }
  }

  @Test
  void decodingSkipsAnExternalReferenceAndAsksForAReferenceFile() throws IOException {
    List<Long> aab = List.of(97L, 0L, 0L, 1L, 98L, 0L);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    ParseOptions options = ParseOptions.defaults();
    Phrases.decode(
        reader(write(aab, ParseReference.external(1)), PhraseFormat.U64), 0, text, options);
    assertThat(text.toByteArray()).containsExactly('a', 'b');
    assertThatThrownBy(
            () -> Phrases.decode(reader(write(aab, FILE), PhraseFormat.U64), 0, text, options))
        .hasMessageContaining(FILE.sha256());
  }
}
