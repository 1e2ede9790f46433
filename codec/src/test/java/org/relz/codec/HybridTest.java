package org.relz.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relz.codec.ContainerTest.decompress;
import static org.relz.codec.FastaTexts.bytes;
import static org.relz.codec.FastaTexts.join;
import static org.relz.codec.FastaTexts.record;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

class HybridTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  private static byte[] compress(byte[] text) throws IOException {
    return ContainerTest.compress(Container.hybrid(), text, OPTIONS);
  }

  /** Returns the size of the container, after checking that the text comes back. */
  private static int size(byte[] text) throws IOException {
    byte[] container = compress(text);
    assertThat(Arrays.mismatch(decompress(container), text)).isEqualTo(-1);
    return container.length;
  }

  private static byte[] noise(int length, long seed) {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  @Property(seed = "4", tries = 120)
  void anyFastaComesBackToTheByte(@ForAll long seed) throws IOException {
    byte[] text = FastaTexts.wild(seed, seed % 20 == 0 ? 100_000 : 2000);
    assertThat(decompress(compress(text))).isEqualTo(text);
  }

  @Test
  void theOptionsOfRelzAdaptiveDoNotChangeTheContainer() throws IOException {
    Random random = new Random(9);
    char[] genome = FastaTexts.bases(3000, "ACGT", random).toCharArray();
    StringBuilder versions = new StringBuilder();
    for (int version = 0; version < 60; version++) {
      char[] mutated = genome.clone();
      for (int edit = 0; edit < 10; edit++) {
        mutated[100 * random.nextInt(30)] = 'N';
      }
      versions.append(mutated);
    }
    byte[] text = bytes(versions.toString());
    ParseOptions tuned =
        OPTIONS
            .withOption("mismatch-trie", "false")
            .withOption("recent-distances", "0")
            .withOption("gram-ladder", "text")
            .withOption("gram-table-percent", "1");
    assertThat(ContainerTest.compress(Container.hybrid(), text, tuned)).isEqualTo(compress(text));
  }

  @Test
  void wrappingCaseAndStrandDoNotHideACopy() throws IOException {
    String genome = FastaTexts.bases(300_000, "ACGT", new Random(1));
    String one = record("one", genome, 60, "\n");
    String others =
        record("two", genome.toLowerCase(Locale.ROOT), 71, "\r\n")
            + record("three", FastaTexts.reverseComplement(genome), 80, "\n");
    assertThat(size(bytes(one))).isLessThan(genome.length() / 4 * 102 / 100);
    assertThat(size(bytes(one + others)) - size(bytes(one))).isLessThan(200);
  }

  @Test
  void aFileThatOnlyStartsLikeFastaKeepsItsLongCopies() throws IOException {
    byte[] start = bytes(record("one", FastaTexts.bases(5000, "ACGT", new Random(2)), 60, "\n"));
    byte[] rest = noise(400_000, 2);
    assertThat(size(join(start, rest, rest))).isLessThan(rest.length * 12 / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {">a\nA\n", "\n", "aA", "AC\nACG\n"})
  void aLayoutMuchLargerThanItsSequenceIsSplitOverBlocks(String unit) throws IOException {
    // Each sample looks like FASTA, and all that lies between the samples fills the layout.
    String lure = record("lure", "ACGT".repeat(1000), 60, "\n");
    String span = (lure + unit.repeat(1 << 16)).substring(0, (1 << 16) - 1) + "\n";
    assertThat(size(bytes(span.repeat(24)))).isLessThan(50_000);
  }

  @Test
  void noiseIsStoredAndTheBytesDependOnNeitherThreadsNorPipes() throws IOException {
    byte[] text = noise(9 << 20, 3);
    ByteArrayOutputStream piped = new ByteArrayOutputStream();
    Container.hybrid()
        .compress(Text.of(new ByteArrayInputStream(text)), piped, OPTIONS.withThreads(3));
    assertThat(Arrays.mismatch(piped.toByteArray(), compress(text))).isEqualTo(-1);
    assertThat(piped.size()).isLessThan(text.length + 500);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void whatTheDecoderForgetsIsReadFromDisk(int fastaAt, @TempDir Path folder) throws IOException {
    // FASTA comes before anything is forgotten, after that, or not at all.
    byte[] fasta = bytes(record("one", FastaTexts.bases(200_000, "acgt", new Random(4)), 60, "\n"));
    byte[] none = new byte[0];
    byte[] noise = noise(9 << 20, 4);
    byte[] text = join(fastaAt == 1 ? fasta : none, noise, fastaAt == 2 ? fasta : none, noise);
    byte[] container = join(ContainerTest.stored("dna"), compress(text));
    assertThat(container.length).isLessThan(noise.length * 11 / 10);
    byte[] expected = join(decompress(ContainerTest.stored("dna")), text);

    ParseOptions tight = ParseOptions.defaults().withMemory(1).withTempDirectory(folder);
    Container.decompress(new ByteArrayInputStream(container), folder.resolve("text"), tight);
    assertThat(Arrays.mismatch(Files.readAllBytes(folder.resolve("text")), expected)).isEqualTo(-1);
    ByteArrayOutputStream streamed = new ByteArrayOutputStream();
    Container.hybrid().decompress(new ByteArrayInputStream(container), streamed, tight);
    assertThat(Arrays.mismatch(streamed.toByteArray(), expected)).isEqualTo(-1);
  }

  @Test
  void aVersionLargerThanTheMemoryIsStoredOnceAndComesBackWhole(@TempDir Path folder)
      throws IOException {
    byte[] version = new byte[6 << 20];
    new Random(5).nextBytes(version);
    byte[] edited = version.clone();
    for (int at = 0; at < edited.length; at += 50_000) {
      edited[at]++;
    }
    byte[] text = join(join(version, edited), version);
    ParseOptions tight = ParseOptions.defaults().withMemory(1).withTempDirectory(folder);
    ByteArrayOutputStream container = new ByteArrayOutputStream();
    Container.hybrid().compress(Text.of(text), container, tight);
    assertThat(container.size()).isLessThan(version.length + 5000);
    ByteArrayOutputStream restored = new ByteArrayOutputStream();
    Container.hybrid()
        .decompress(new ByteArrayInputStream(container.toByteArray()), restored, tight);
    assertThat(Arrays.mismatch(restored.toByteArray(), text)).isEqualTo(-1);
    assertThat(folder).isEmptyDirectory();
  }
}
