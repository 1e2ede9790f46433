package org.relz.parsers.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.Definitions;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Phrases;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;
import org.relz.parsers.run.Job;

class AdaptiveReLzTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withMemory(64 << 20);

  /** Has room for a reference of one MiB. */
  static MemoryPlan small(int blockBits) {
    return new MemoryPlan(blockBits, 5 << 18, 1 << 21, 1 << 19);
  }

  static Recorder parse(Text text, MemoryPlan plan, int threads) throws IOException {
    Recorder phrases = new Recorder();
    new Job(OPTIONS.withThreads(threads))
        .run(job -> AdaptiveReLz.parse(text, plan, Tuning.DEFAULTS, job, phrases, new StepTimes()));
    return phrases;
  }

  private static long verifiedCount(byte[] text, MemoryPlan plan) throws IOException {
    Recorder phrases = parse(Text.of(text), plan, 1);
    return Phrases.verify(Text.of(text), phrases.reader(), 0, OPTIONS).phrases();
  }

  private static long z(byte[] text) throws IOException {
    return Parsers.lz().parse(Text.of(text), OPTIONS, PhraseSink.discard()).phrases();
  }

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(600);
  }

  @Property(seed = "1", tries = 200)
  void isAParseWithAtLeastZPhrasesWhereverTheBlocksEnd(
      @ForAll("texts") byte[] text, @ForAll @IntRange(min = 1, max = 10) int blockBits)
      throws IOException {
    Recorder phrases = parse(Text.of(text), small(blockBits), 1);
    assertThat(phrases.decode()).isEqualTo(text);
    assertThat(phrases.phrases.size())
        .isGreaterThanOrEqualTo(Definitions.lz(Definitions.symbols(text)).size());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 20, 256})
  void comesCloseToZOnADriftingCollection(int alphabetSize) throws IOException {
    byte[] text = Versions.drifting(10_000, 200, 5, alphabetSize, 1);
    assertThat(verifiedCount(text, MemoryPlan.of(64 << 20, Tuning.DEFAULTS)))
        .isLessThan(z(text) * 108 / 100);
  }

  @Test
  void followsATextThatDriftsFarBeyondItsMemory() throws IOException {
    // New text and pieces come to several times the history, but few versions are needed at once.
    byte[] text = Versions.drifting(20_000, 400, 100, 4, 2);
    assertThat(verifiedCount(text, small(14))).isLessThan(z(text) * 2);
  }

  @Test
  void givesTheSamePhrasesFromAStreamOnManyThreadsWhileItForgets() throws IOException {
    byte[] text = Versions.drifting(1_300_000, 3, 1000, 20, 4);
    assertThat(parse(Text.of(new ByteArrayInputStream(text)), small(13), 4).phrases)
        .isEqualTo(parse(Text.of(text), small(13), 1).phrases);
  }

  @Test
  void staysCloseToZOnTheThueMorseWord() throws IOException {
    byte[] text = new byte[1 << 24];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (Integer.bitCount(i) & 1);
    }
    // The word of length 2^k has z = 2k.
    assertThat(verifiedCount(text, MemoryPlan.of(64 << 20, Tuning.DEFAULTS)))
        .isLessThanOrEqualTo(48 * 3 / 2);
  }

  @Test
  void aRunOverManyBlocksIsTwoPhrases() throws IOException {
    assertThat(parse(Text.of(new byte[1 << 22]), small(12), 2).lengths())
        .containsExactly(1L, (1L << 22) - 1);
  }

  @Test
  void reportsTheBytesOfReferenceThatItHolds() throws IOException {
    byte[] text = Versions.drifting(50_000, 40, 1, 256, 5);
    ParseResult result = Parsers.relzAdaptive().parse(Text.of(text), OPTIONS, PhraseSink.discard());
    assertThat(result.levels()).hasSize(1);
    assertThat(result.levels().get(0).referenceSize()).isBetween(50_000L, 60_000L);
    assertThat(result.levels().get(0).symbols()).isEqualTo(text.length);
    assertThat(result.levels().get(0).phrases()).isEqualTo(result.phrases());
  }
}
