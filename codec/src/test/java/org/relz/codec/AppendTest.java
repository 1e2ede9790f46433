package org.relz.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relz.codec.ContainerTest.decompress;
import static org.relz.codec.FastaTexts.bytes;
import static org.relz.codec.FastaTexts.join;
import static org.relz.codec.FastaTexts.record;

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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

class AppendTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);
  private static final int TRAILER = 20;

  private final List<String> notices = new ArrayList<>();

  private static byte[] compress(byte[] text) throws IOException {
    return ContainerTest.compress(Container.hybrid(), text, OPTIONS);
  }

  private byte[] append(byte[] container, ParseOptions options, byte[]... texts)
      throws IOException {
    ParseListener listener =
        new ParseListener() {
          @Override
          public void notice(String message) {
            notices.add(message);
          }
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Container.append(
        new ByteArrayInputStream(container),
        Stream.of(texts).map(Text::of).toList(),
        out,
        options.withListener(listener));
    return out.toByteArray();
  }

  @Test
  void aTextCutAnywhereAndAppendedAtAnyLevelIsOneText(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    for (int seed = 0; seed < 45; seed++) {
      byte[] text = FastaTexts.wild(seed, seed % 20 == 0 ? 100_000 : 1500);
      int[] cuts = random.ints(3, 0, text.length + 1).sorted().toArray();
      byte[] container = compress(Arrays.copyOf(text, cuts[0]));
      container =
          append(
              container,
              Container.withLevel(OPTIONS, 1 + seed % 9),
              Arrays.copyOfRange(text, cuts[0], cuts[1]),
              Arrays.copyOfRange(text, cuts[1], cuts[2]));
      container = append(container, OPTIONS, Arrays.copyOfRange(text, cuts[2], text.length));
      assertThat(decompress(container)).isEqualTo(text);
      try (ContainerReader reader =
          ContainerReader.open(Files.write(folder.resolve("grown"), container))) {
        ContainerReaderTest.checkRanges(reader, text, random);
        assertThat(reader.members())
            .extracting(Member::offset)
            .containsExactly(0L, (long) cuts[0], (long) cuts[1], (long) cuts[2]);
      }
    }
  }

  /** The lengths end within the first chunk, with a chunk, and after memory has had to forget. */
  @ParameterizedTest
  @ValueSource(ints = {5000, 1 << 19, 5_000_000})
  void theOldBlocksStayAndServeAsSources(int length) throws IOException {
    byte[] noise = new byte[length];
    new Random(2).nextBytes(noise);
    byte[] old = compress(noise);
    byte[] grown = append(old, OPTIONS.withMemory(1), noise);
    // The first head ends with the checksum of its payload. Its own checksum depends on the
    // version.
    assertThat(Arrays.mismatch(grown, 10, 26, old, 10, 26)).isEqualTo(-1);
    assertThat(Arrays.mismatch(grown, 30, 5000, old, 30, 5000)).isEqualTo(-1);
    assertThat(grown.length - old.length).isLessThan(250);
    assertThat(Arrays.mismatch(decompress(grown), join(noise, noise))).isEqualTo(-1);
    assertThat(notices).singleElement().asString().contains("from version 3");
  }

  @ParameterizedTest
  @ValueSource(ints = {20_000, 600_000})
  void oldDnaIsFoundOnItsOtherStrand(int length) throws IOException {
    String genome = FastaTexts.bases(length, "ACGT", new Random(3));
    byte[] old = compress(bytes(record("one", genome, 60, "\n")));
    byte[] other = bytes(record("two", FastaTexts.reverseComplement(genome), 70, "\n"));
    assertThat(append(old, OPTIONS, other).length - old.length).isLessThan(350);
  }

  @Test
  void aReverseComplementIsFoundInTextThatHasLeftMemory() throws IOException {
    String genome = FastaTexts.bases(8_000_000, "ACGT", new Random(4));
    byte[] text = bytes(genome + FastaTexts.reverseComplement(genome));
    ParseOptions small = Container.withLevel(OPTIONS, 1).withMemory(1);
    assertThat(ContainerTest.compress(Container.hybrid(), text, small).length)
        .isLessThan(genome.length() / 4 / 100 * 105);
  }

  @ParameterizedTest
  @CsvSource({
    "v1-paper, version 1",
    "v1-hybrid, compressed again",
    "v2-fasta, version 2",
    "v2-comments, version 2",
    "v4-members v3-kinds v1-dna v2-fasta, merging"
  })
  void olderAndJoinedContainersAreConvertedWithANotice(String names, String notice)
      throws IOException {
    byte[] old = new byte[0];
    for (String name : names.split(" ", -1)) {
      old = join(old, ContainerTest.resource(name));
    }
    byte[] grown = append(old, OPTIONS, bytes("more"));
    assertThat(decompress(grown)).isEqualTo(join(decompress(old), bytes("more")));
    assertThat(notices).singleElement().asString().contains(notice);
  }

  @Test
  void aDamagedContainerIsNotAppendedTo() throws IOException {
    byte[] whole = ContainerTest.resource("v3-kinds");
    for (int at = 0; at < whole.length; at += 7) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 1;
      assertThatThrownBy(() -> append(flipped, OPTIONS)).isInstanceOf(CorruptDataException.class);
    }
  }

  @Test
  void aBlockOfAnotherContainerIsRefusedEvenInTheSamePlace(@TempDir Path folder)
      throws IOException {
    byte[] first = compress(bytes("one"));
    byte[] ours = append(first, OPTIONS, bytes("two"));
    byte[] theirs = append(compress(bytes("six")), OPTIONS, bytes("ten"));
    assertThat(theirs).hasSameSizeAs(ours);
    // Each block is a head of 20 bytes and a payload. Either is taken alone, and then both.
    int[] bounds = {
      10, 30, first.length - TRAILER, first.length, 2 * first.length - 10 - 2 * TRAILER
    };
    for (int[] parts : new int[][] {{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}, {2, 4}, {0, 4}}) {
      byte[] mixed = ours.clone();
      int from = bounds[parts[0]];
      System.arraycopy(theirs, from, mixed, from, bounds[parts[1]] - from);
      Path file = Files.write(folder.resolve("mixed"), mixed);
      assertThatThrownBy(
              () -> {
                try (ContainerReader reader = ContainerReader.open(file)) {
                  reader.copy(from < bounds[2] ? 0 : 3, 3, OutputStream.nullOutputStream());
                }
              })
          .isInstanceOf(CorruptDataException.class);
    }
  }
}
