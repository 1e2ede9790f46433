package org.relz.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relz.codec.FastaTexts.bytes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.codec.ContainerReader.FastaRecord;
import org.relz.codec.ContainerReaderTest.Entry;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

class MembersTest {
  private static final ParseOptions OPTIONS =
      Container.withLevel(ParseOptions.defaults().withThreads(2), 1);

  @TempDir Path folder;

  private static NamedText named(String name, String content) {
    return new NamedText(name, ".fa", Text.of(bytes(content)));
  }

  private static byte[] create(List<? extends Text> texts) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Container.create(texts, out, OPTIONS);
    return out.toByteArray();
  }

  private ContainerReader open(byte[] container, ParseOptions options) throws IOException {
    return ContainerReader.open(Files.write(folder.resolve("container"), container), options);
  }

  private static String bases(ContainerReader reader, String name) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    reader.copyBases(name, 0, reader.record(name).orElseThrow().length(), out);
    return out.toString(ISO_8859_1);
  }

  @Test
  void eachMemberHasTheContentAndTheRecordsOfItsOwnFile() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      List<byte[]> contents = new ArrayList<>();
      List<Text> texts = new ArrayList<>();
      List<Entry> entries = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        byte[] fasta = FastaTexts.wild(random.nextInt(9), trial % 20 == 0 ? 50_000 : 1500);
        // A file may be empty, may stop anywhere in a line, or may look like more bases.
        boolean isFasta = i == 0 || random.nextInt(4) > 0;
        byte[] content =
            isFasta
                ? Arrays.copyOf(fasta, i == 0 ? fasta.length : random.nextInt(fasta.length))
                : bytes("ACGTACGTAC\n".repeat(random.nextInt(9)));
        entries.addAll(isFasta ? ContainerReaderTest.entries(content) : List.of());
        contents.add(content);
        texts.add(new NamedText("m" + i, "", Text.of(content)));
      }
      // Two members are created, two appended, and two come in a joined container.
      ByteArrayOutputStream container = new ByteArrayOutputStream();
      Container.append(
          new ByteArrayInputStream(create(texts.subList(0, 2))),
          texts.subList(2, 4),
          container,
          OPTIONS);
      container.writeBytes(create(texts.subList(4, 6)));
      try (ContainerReader reader = open(container.toByteArray(), OPTIONS)) {
        assertThat(reader.members()).hasSize(6);
        for (int i = 0; i < 6; i++) {
          ByteArrayOutputStream content = new ByteArrayOutputStream();
          reader.copy(reader.members().get(i), content);
          assertThat(content.toByteArray()).isEqualTo(contents.get(i));
        }
        ContainerReaderTest.checkRecords(reader, entries, random);
      }
    }
  }

  @Test
  void everyRecordHasANameOfItsOwnAndAnAmbiguousNameIsAnError() throws IOException {
    byte[] container =
        create(
            List.of(
                named("a", ">chr1\nAA\n>x@b\nCC\n>x\nAC"),
                named("b", ">chr1\nGG\n>x\nTT\n>twice\nA\n>twice\nC\n>only#1\nG\n")));
    try (ContainerReader reader = open(container, OPTIONS)) {
      reader.announceNames(List.of("chr1@b:1-2"));
      assertThat(bases(reader, "chr1@b")).isEqualTo("GG");
      assertThat(bases(reader, "twice@b#2")).isEqualTo("C");
      List<String> listed = new ArrayList<>();
      for (FastaRecord record : reader.records()) {
        listed.add(record.name() + " " + bases(reader, record.name()));
      }
      assertThat(listed)
          .containsExactly(
              "chr1@a AA",
              "x@b CC",
              "x@a AC",
              "chr1@b GG",
              "x@b#1 TT",
              "twice#1 A",
              "twice#2 C",
              "only#1 G");
      assertThatThrownBy(() -> reader.record("chr1")).hasMessageContaining("one of a, b");
      assertThatThrownBy(() -> reader.record("twice@b")).hasMessageContaining("twice@b#2");
      assertThat(reader.record("twice@a")).isEmpty();
    }
  }

  @Test
  void moreRecordsThanTheHeapOfTheIndexHoldsAreAllFound() throws IOException {
    StringBuilder fasta = new StringBuilder();
    int count = 150_000;
    for (int i = 0; i < count; i++) {
      fasta.append(">r").append(i / 2).append('\n').append("ACGT".repeat(1 + i % 5)).append('\n');
    }
    try (ContainerReader reader = open(create(List.of(named("a", fasta.toString()))), OPTIONS)) {
      List<FastaRecord> records = reader.records();
      assertThat(records).hasSize(count);
      for (int i = 0; i < count; i += 7) {
        FastaRecord expected = new FastaRecord("r" + i / 2 + "#" + (1 + i % 2), 4L * (1 + i % 5));
        assertThat(records.get(i)).isEqualTo(expected);
        assertThat(reader.record(expected.name())).contains(expected);
      }
    }
  }

  /**
   * The last versions take too many steps to follow, and the smallest budget takes many batches.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 400 << 20})
  void announcedAndOtherReadsOfALongChainGiveTheText(long memory) throws IOException {
    Random random = new Random(2);
    byte[] version = bytes(FastaTexts.bases(6000, "ACGT", random));
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (int i = 0; i < 900; i++) {
      version[random.nextInt(version.length)] = (byte) "ACGT".charAt(random.nextInt(4));
      joined.writeBytes(
          bytes(FastaTexts.record("v" + i, new String(version, ISO_8859_1), 60, "\n")));
    }
    byte[] one = create(List.of(Text.of(joined.toByteArray())));
    byte[] text = FastaTexts.join(joined.toByteArray(), joined.toByteArray());
    try (ContainerReader reader = open(FastaTexts.join(one, one), OPTIONS.withMemory(memory))) {
      assertThat(reader.members()).extracting(Member::name).containsExactly("1", "1~2");
      int[] starts = random.ints(120, 0, text.length - 50_000).toArray();
      for (int i = 0; i < starts.length; i += 1 + random.nextInt(2)) {
        reader.announce(starts[i], 50_000);
      }
      for (int start : starts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        reader.copy(start, 50_000, out);
        assertThat(Arrays.mismatch(out.toByteArray(), 0, 50_000, text, start, start + 50_000))
            .isEqualTo(-1);
      }
      ContainerReaderTest.checkRanges(reader, text, random);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "", "tab\there"})
  void aTakenOrUnprintableNameIsRefusedBeforeAnythingIsWritten(String name) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(
            () -> Container.create(List.of(named("a", ""), named(name, "")), out, OPTIONS))
        .hasMessageContaining("name");
    assertThat(out.size()).isZero();
  }

  @Test
  void theStoredSampleOpensAndAnyDamageToItIsACleanError() throws IOException {
    byte[] whole = ContainerTest.resource("v4-members");
    try (ContainerReader reader = open(whole, OPTIONS)) {
      assertThat(reader.members())
          .containsExactly(new Member("a", ".fa", 0, 7), new Member("b", ".fa", 7, 8));
      assertThat(bases(reader, "x@b")).isEqualTo("GGGG");
    }
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x10;
      for (byte[] damaged : List.of(Arrays.copyOf(whole, at), flipped)) {
        assertThatThrownBy(
                () -> {
                  try (ContainerReader reader = open(damaged, OPTIONS)) {
                    reader.records();
                  }
                })
            .isInstanceOf(CorruptDataException.class);
        assertThatThrownBy(
                () ->
                    Container.hybrid()
                        .decompress(
                            new ByteArrayInputStream(damaged),
                            OutputStream.nullOutputStream(),
                            OPTIONS))
            .isInstanceOf(CorruptDataException.class);
      }
    }
  }
}
