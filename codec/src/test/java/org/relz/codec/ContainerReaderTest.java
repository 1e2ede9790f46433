package org.relz.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.codec.ContainerReader.FastaRecord;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Texts;

class ContainerReaderTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  record Entry(String name, String bases) {}

  @TempDir Path folder;

  private static byte[] compress(Compressor compressor, byte[] text) throws IOException {
    return ContainerTest.compress(compressor, text, OPTIONS);
  }

  private ContainerReader open(byte[] container, ParseOptions options) throws IOException {
    return ContainerReader.open(Files.write(folder.resolve("container"), container), options);
  }

  private static byte[] copy(ContainerReader reader, int offset, int count) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    reader.copy(offset, count, out);
    return out.toByteArray();
  }

  static void checkRanges(ContainerReader reader, byte[] text, Random random) throws IOException {
    assertThat(reader.length()).isEqualTo(text.length);
    assertThat(Arrays.mismatch(copy(reader, 0, text.length), text)).isEqualTo(-1);
    for (int trial = 0; trial < 12; trial++) {
      int from = random.nextInt(text.length + 1);
      int to = from + random.nextInt(Math.min(3000, text.length - from) + 1);
      assertThat(copy(reader, from, to - from)).isEqualTo(Arrays.copyOfRange(text, from, to));
    }
  }

  /**
   * The definition: a record is a '>' line and the visible characters up to the next, less the
   * lines that are comments.
   */
  static List<Entry> entries(byte[] text) {
    List<Entry> entries = new ArrayList<>();
    String plain = new String(text, ISO_8859_1).replace('\r', '\n').replaceAll("\n[;#][^\n]*", "");
    for (String record : ("\n" + plain).split("\n>", -1)) {
      String[] lines = (record + "\n").split("\n", 2);
      entries.add(
          new Entry(lines[0].trim().split("[\\x00- ]", -1)[0], lines[1].replaceAll("[^!-~]", "")));
    }
    return entries.subList(1, entries.size());
  }

  @Test
  void anyRangeOfAnyTextIsItsBytes() throws IOException {
    Random random = new Random(1);
    for (int seed = 0; seed < 40; seed++) {
      byte[] unit = Texts.make(1 + random.nextInt(1 << (seed % 12)), 1 + seed * 6, 0.1, seed);
      byte[] text = FastaTexts.bytes(new String(unit, ISO_8859_1).repeat(1 + 9000 / unit.length));
      text[random.nextInt(text.length)]++;
      try (ContainerReader reader = open(compress(Container.hybrid(), text), OPTIONS)) {
        checkRanges(reader, text, random);
      }
    }
  }

  @Test
  void recordsAndTheirBasesAreThoseOfTheTextHoweverItIsStored() throws IOException {
    Random random = new Random(2);
    for (int seed = 0; seed < 100; seed++) {
      byte[] text = FastaTexts.wild(seed, seed % 25 == 0 ? 80_000 : 1500);
      byte[] container = compress(seed % 5 == 0 ? Container.paper() : Container.hybrid(), text);
      try (ContainerReader reader = open(container, OPTIONS)) {
        checkRanges(reader, text, random);
        checkRecords(reader, entries(text), random);
      }
    }
  }

  static void checkRecords(ContainerReader reader, List<Entry> entries, Random random)
      throws IOException {
    List<FastaRecord> records = reader.records();
    assertThat(records)
        .hasSameSizeAs(entries)
        .extracting(FastaRecord::name)
        .doesNotHaveDuplicates();
    for (int i = 0; i < records.size(); i++) {
      Entry entry = entries.get(i);
      boolean isUnique =
          entries.stream().filter(other -> other.name.equals(entry.name)).count() == 1;
      assertThat(records.get(i).name())
          .matches(Pattern.quote(entry.name) + (isUnique ? "" : "[@#].+"));
      assertThat(records.get(i).length()).isEqualTo(entry.bases.length());
      int from = random.nextInt(entry.bases.length() + 1);
      int to = from + random.nextInt(entry.bases.length() - from + 1);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      reader.copyBases(records.get(i).name(), from, to, out);
      assertThat(out.toString(ISO_8859_1)).isEqualTo(entry.bases.substring(from, to));
    }
  }

  @Test
  void damageStopsOnlyTheReadsThatNeedTheBlock() throws IOException {
    // Noise comes in blocks of 4 MiB. The end of the text is a copy across the first two.
    byte[] noise = new byte[9 << 20];
    new Random(3).nextBytes(noise);
    byte[] text = FastaTexts.join(noise, Arrays.copyOfRange(noise, 3 << 20, 5 << 20));
    byte[] container = compress(Container.hybrid(), text);
    try (ContainerReader reader = open(container, OPTIONS.withMemory(1))) {
      checkRanges(reader, text, new Random(3));
    }
    container[1000] ^= 1;
    try (ContainerReader reader = open(container, OPTIONS)) {
      assertThat(copy(reader, text.length - 9, 9))
          .isEqualTo(Arrays.copyOfRange(text, text.length - 9, text.length));
      for (int offset : new int[] {2000, noise.length + 2000}) {
        assertThatThrownBy(() -> copy(reader, offset, 9))
            .isInstanceOf(CorruptDataException.class)
            .hasMessageContaining("block 1 is damaged");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"v2-fasta", "v3-kinds"})
  void everyTruncationAndEveryFlippedByteIsAnError(String name) throws IOException {
    byte[] whole = ContainerTest.resource(name);
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x10;
      for (byte[] damaged : List.of(Arrays.copyOf(whole, at), flipped)) {
        assertThatThrownBy(
                () -> {
                  try (ContainerReader reader = open(damaged, OPTIONS)) {
                    copy(reader, 0, 1);
                  }
                })
            .isInstanceOf(CorruptDataException.class);
      }
    }
  }

  @Test
  void aLieUnderAValidChecksumIsRefusedOrReadAlikeBothWays() throws IOException {
    Random random = new Random(4);
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      byte[] edits = new byte[3 * (1 + random.nextInt(2))];
      random.nextBytes(edits);
      try {
        BlockFuzzer.readEveryWay(BlockFuzzer.patched(trial, edits));
      } catch (IOException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 1499);
  }

  @Test
  void aTextThatIsNotFastaHasNoRecords() throws IOException {
    try (ContainerReader reader = open(ContainerTest.stored("hybrid"), OPTIONS)) {
      assertThatThrownBy(reader::records).hasMessageContaining("not FASTA");
    }
  }

  /** The stored container has no flags, and its comments lie among its lines of letters. */
  @Test
  void commentsInAContainerWithoutFlagsAreNotBases() throws IOException {
    try (ContainerReader reader = open(ContainerTest.resource("v2-comments"), OPTIONS)) {
      checkRanges(reader, FastaTexts.withComments(), new Random(5));
      checkRecords(reader, entries(FastaTexts.withComments()), new Random(5));
      assertThat(reader.records())
          .containsExactly(new FastaRecord("a", 600), new FastaRecord("b", 600));
    }
  }
}
