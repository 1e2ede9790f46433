package org.relz.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

class ContainerTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  /** The text of the stored containers. It must never change. */
  static byte[] sample() {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 40; line++) {
      text.append("line ").append(line * line).append(" of the sample; ");
    }
    String part = text.toString();
    return (part + part + "\0" + part.replace("400", "401") + part.substring(7)).getBytes(US_ASCII);
  }

  /** Random bases with an N now and then. It must never change either. */
  private static byte[] dna(int length) {
    Random random = new Random(1);
    byte[] bases = new byte[length];
    for (int i = 0; i < length; i++) {
      bases[i] = (byte) (i % 2000 == 7 ? 'N' : "ACGT".charAt(random.nextInt(4)));
    }
    return bases;
  }

  static byte[] stored(String method) throws IOException {
    return resource("v1-" + method);
  }

  static byte[] resource(String name) throws IOException {
    try (InputStream in = ContainerTest.class.getResourceAsStream("/" + name + ".relz")) {
      return in.readAllBytes();
    }
  }

  static byte[] compress(Compressor compressor, byte[] text, ParseOptions options)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    compressor.compress(Text.of(text), out, options);
    return out.toByteArray();
  }

  static byte[] decompress(byte[] container) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Container.hybrid().decompress(new ByteArrayInputStream(container), out, OPTIONS);
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hybrid", "paper"})
  void storedContainersOfVersion1StillOpen(String method) throws IOException {
    assertThat(decompress(stored(method))).isEqualTo(sample());
  }

  @Test
  void thePapersMethodDoesNotReadTheOptionsOfItsParser() throws IOException {
    byte[] text = FastaTexts.wild(1, 2000);
    ParseOptions options = ParseOptions.defaults().withReferenceSize(10);
    // Reading this value would throw.
    ParseOptions stray = options.withOption("min-level-gain", "none");
    assertThat(compress(Container.paper(), text, stray))
        .isEqualTo(compress(Container.paper(), text, options));
  }

  @Test
  void theStoredContainerOfDnaStillOpens() throws IOException {
    assertThat(decompress(stored("dna"))).isEqualTo(dna(3000));
  }

  @Test
  void theStoredContainerOfVersion2StillOpens() throws IOException {
    assertThat(decompress(resource("v2-fasta"))).isEqualTo(FastaTexts.sample());
  }

  @Test
  void theStoredContainerOfVersion3StillOpens() throws IOException {
    assertThat(decompress(resource("v3-kinds"))).isEqualTo(FastaTexts.rnaWithBlanks());
    // The fuzzer seals a container as the specification says, so with no edit it changes nothing.
    assertThat(BlockFuzzer.patched(1, new byte[0])).isEqualTo(resource("v3-kinds"));
  }

  @Test
  void joinedContainersOfAnyVersionGiveTheJoinedTexts(@TempDir Path folder) throws IOException {
    byte[] empty = compress(Container.hybrid(), new byte[0], OPTIONS);
    byte[] joined = FastaTexts.join(stored("paper"), resource("v2-fasta"), empty, stored("dna"));
    byte[] text = FastaTexts.join(sample(), FastaTexts.sample(), dna(3000));
    assertThat(decompress(joined)).isEqualTo(text);
    Container.decompress(new ByteArrayInputStream(joined), folder.resolve("text"), OPTIONS);
    assertThat(folder.resolve("text")).hasBinaryContent(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1-hybrid", "v1-paper", "v1-dna", "v2-fasta", "v3-kinds"})
  void everyTruncationAndEveryFlippedByteIsAnError(String name) throws IOException {
    byte[] whole = resource(name);
    for (int at = 0; at < whole.length; at++) {
      byte[] cut = Arrays.copyOf(whole, at);
      assertThatThrownBy(() -> decompress(cut)).isInstanceOf(CorruptDataException.class);
      for (int mask : new int[] {0x01, 0x80, 0xff}) {
        byte[] flipped = whole.clone();
        flipped[at] = (byte) (flipped[at] ^ mask);
        assertThatThrownBy(() -> decompress(flipped)).isInstanceOf(CorruptDataException.class);
      }
    }
    assertThatThrownBy(() -> decompress(Arrays.copyOf(whole, whole.length + 1)))
        .hasMessageContaining("other data follows");
  }

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(20_000);
  }

  @Property(seed = "1", tries = 150)
  void bothMethodsRestoreTheText(
      @ForAll("texts") byte[] text, @ForAll @IntRange(min = 100, max = 200_000) int memory)
      throws IOException {
    for (Compressor compressor : List.of(Container.hybrid(), Container.paper())) {
      assertThat(decompress(compress(compressor, text, OPTIONS.withMemory(memory))))
          .isEqualTo(text);
    }
  }

  @Test
  void manyBlocksComeOutTheSameOnAnyNumberOfThreads() throws IOException {
    byte[] text = Texts.make(1_500_000, 256, 0, 1);
    byte[] container = compress(Container.paper(), text, OPTIONS);
    assertThat(
            Arrays.mismatch(compress(Container.paper(), text, OPTIONS.withThreads(3)), container))
        .isEqualTo(-1);
    assertThat(Arrays.mismatch(decompress(container), text)).isEqualTo(-1);
  }

  @Test
  void aSubstitutionInACopyOfDnaCostsAFewBytes() throws IOException {
    byte[] base = dna(200_000);
    byte[] text = Arrays.copyOf(base, 2 * base.length);
    for (int i = 0; i < base.length; i++) {
      text[base.length + i] = i % 100 == 0 ? base[i / 2] : base[i];
    }
    int alone = compress(Container.hybrid(), base, OPTIONS).length;
    byte[] container = compress(Container.hybrid(), text, OPTIONS);
    assertThat(alone).isLessThan(base.length / 4 * 102 / 100);
    assertThat(container.length - alone).isLessThan(2 * 2000);
    assertThat(decompress(container)).isEqualTo(text);
  }
}
