package org.relz.parsers.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relz.parsers.adaptive.AdaptiveReLzTest.parse;
import static org.relz.parsers.adaptive.AdaptiveReLzTest.small;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.adaptive.history.Versions;

/** Texts of which one version is larger than the memory. */
class LongVersionsTest {
  private static final byte[] VERSION = Versions.random(2 << 20, 4, new Random(3));

  /** Returns how many phrases start after the first version, once it has checked the parse. */
  private static long phrasesAfterTheFirst(List<byte[]> versions, int sampling) throws IOException {
    byte[] text = Versions.joined(versions);
    Recorder phrases = parse(Text.of(text), small(14), 2, sampling);
    assertThat(Arrays.mismatch(phrases.decode(), text)).isEqualTo(-1);
    long count = 0;
    long position = 0;
    for (long length : phrases.lengths()) {
      count += position >= VERSION.length ? 1 : 0;
      position += length;
    }
    return count;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void allFurtherCopiesTogetherAddAPhraseOrTwo(int sampling) throws IOException {
    assertThat(phrasesAfterTheFirst(Collections.nCopies(4, VERSION), sampling))
        .isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aShuffledPieceTakesAboutOnePhrase(int sampling) throws IOException {
    Random random = new Random(1);
    List<byte[]> versions =
        List.of(
            VERSION,
            Versions.shuffled(VERSION, 1 << 13, random),
            Versions.shuffled(VERSION, 1 << 13, random));
    assertThat(phrasesAfterTheFirst(versions, sampling)).isLessThan(2 * 256 * 11 / 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void versionsThatDriftAreCopiedFromTheLatestAlsoAfterUnrelatedText(int sampling)
      throws IOException {
    Random random = new Random(2);
    List<byte[]> versions = new ArrayList<>(List.of(VERSION));
    byte[] version = VERSION;
    for (int number = 0; number < 6; number++) {
      version = version.clone();
      for (int edit = 0; edit < 2000; edit++) {
        version[random.nextInt(version.length)] ^= 1;
      }
      // A gap of another length each time, so that no distance carries over.
      versions.add(Versions.periodic(1000 + 40_000 * number, 1, random));
      versions.add(version);
    }
    assertThat(phrasesAfterTheFirst(versions, sampling)).isLessThan(3 * 6 * 2000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anEditIsMatchedAgainstTheTextAroundItsSource(int sampling) throws IOException {
    // Each edit inserts ten strings of 24 bytes from nearby. They are too short for long copies,
    // and twice as long as the matches that occur by chance.
    Random random = new Random(4);
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    int edits = VERSION.length >> 14;
    for (int at = 0; at < VERSION.length; at += 1 << 14) {
      edited.write(VERSION, at, 1 << 14);
      for (int string = 0; string < 10; string++) {
        edited.write(VERSION, at + random.nextInt(16_000), 24);
      }
    }
    assertThat(phrasesAfterTheFirst(List.of(VERSION, edited.toByteArray()), sampling))
        .isLessThan(12L * edits);
  }

  @Test
  void onlyATextThatDoesNotFitNeedsTheTemporaryFolder(@TempDir Path temp) throws IOException {
    Path missing = temp.resolve("missing");
    ParseOptions options = ParseOptions.defaults().withMemory(3 << 20).withTempDirectory(missing);
    byte[] fits = Versions.joined(Collections.nCopies(20, Arrays.copyOf(VERSION, 300_000)));
    assertThat(Parsers.relzAdaptive().parse(Text.of(fits), options, PhraseSink.discard()).length())
        .isEqualTo(fits.length);
    assertThatThrownBy(
            () -> Parsers.relzAdaptive().parse(Text.of(VERSION), options, PhraseSink.discard()))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(missing.toString());
  }
}
