package org.relz.parsers.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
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
import org.relz.parsers.Definitions;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Phrases;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;
import org.relz.parsers.adaptive.history.Versions;
import org.relz.parsers.run.Job;

class AdaptiveReLzTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withMemory(64 << 20);

  private static final MemoryPlan ROOMY =
      MemoryPlan.of(64 << 20, Tuning.of(OPTIONS, Tuning.sampling(1)));

  /** Has room for a reference of one MiB. */
  static MemoryPlan small(int blockBits) {
    return new MemoryPlan(blockBits, 5 << 18, 1 << 21, 1 << 19);
  }

  static Recorder parse(Text text, MemoryPlan plan, int threads, int sampling) throws IOException {
    Tuning tuning = Tuning.of(OPTIONS, Tuning.sampling(sampling));
    Recorder phrases = new Recorder();
    new Job(OPTIONS.withThreads(threads))
        .run(job -> AdaptiveReLz.parse(text, plan, tuning, job, phrases, new StepTimes()));
    return phrases;
  }

  private static long verifiedCount(byte[] text, MemoryPlan plan, int sampling) throws IOException {
    Recorder phrases = parse(Text.of(text), plan, 1, sampling);
    return Phrases.verify(Text.of(text), phrases.reader(), 0, OPTIONS).phrases();
  }

  private static long z(byte[] text) throws IOException {
    return Parsers.lz().parse(Text.of(text), OPTIONS, PhraseSink.discard()).phrases();
  }

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(600);
  }

  @Property(seed = "1", tries = 400)
  void isAParseWithAtLeastZPhrasesWhereverTheBlocksEnd(
      @ForAll("texts") byte[] text,
      @ForAll @IntRange(min = 1, max = 10) int blockBits,
      @ForAll @IntRange(min = 1, max = 8) int sampling)
      throws IOException {
    Recorder phrases = parse(Text.of(text), small(blockBits), 1, sampling);
    assertThat(phrases.decode()).isEqualTo(text);
    assertThat(phrases.phrases.size())
        .isGreaterThanOrEqualTo(Definitions.lz(Definitions.symbols(text)).size());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 20, 256})
  void comesCloseToZOnADriftingCollection(int alphabetSize) throws IOException {
    byte[] text = Versions.drifting(10_000, 200, 5, alphabetSize, 1);
    assertThat(verifiedCount(text, ROOMY, 1)).isLessThan(z(text) * 108 / 100);
  }

  @Test
  void comesCloseToZOnRandomBits() throws IOException {
    byte[] text = new byte[1 << 20];
    new Random(1).nextBytes(text);
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) ('0' + (text[i] & 1));
    }
    assertThat(verifiedCount(text, ROOMY, 1)).isLessThan(z(text) * 108 / 100);
  }

  @Test
  void followsATextThatDriftsFarBeyondItsMemory() throws IOException {
    // New text and pieces come to several times the history, but few versions are needed at once.
    byte[] text = Versions.drifting(20_000, 400, 100, 4, 2);
    assertThat(verifiedCount(text, small(14), 1)).isLessThan(z(text) * 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 20})
  void aWiderSamplingGivesAFewMorePhrases(int alphabetSize) throws IOException {
    byte[] text = Texts.make(400_000, alphabetSize, 0.1, 1);
    long all = verifiedCount(text, ROOMY, 1);
    long third = verifiedCount(text, ROOMY, 3);
    assertThat(third).isBetween(all + 1, z(text) * 120 / 100);
    assertThat(verifiedCount(text, ROOMY, 8)).isGreaterThan(third);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void segmentsOnManyThreadsGiveThePhrasesOfOneThread(int sampling) throws IOException {
    byte[] text = Texts.make(1_200_000, 20, 0.1, 2);
    assertThat(parse(Text.of(text), ROOMY, 5, sampling).phrases)
        .isEqualTo(parse(Text.of(text), ROOMY, 1, sampling).phrases);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void givesTheSamePhrasesFromAStreamOnManyThreadsWhileItForgets(int sampling) throws IOException {
    byte[] text = Versions.drifting(1_300_000, 3, 1000, 20, 4);
    assertThat(parse(Text.of(new ByteArrayInputStream(text)), small(13), 4, sampling).phrases)
        .isEqualTo(parse(Text.of(text), small(13), 1, sampling).phrases);
  }

  @Test
  void staysCloseToZOnTheThueMorseWord() throws IOException {
    byte[] text = new byte[1 << 24];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (Integer.bitCount(i) & 1);
    }
    // The word of length 2^k has z = 2k.
    assertThat(verifiedCount(text, ROOMY, 1)).isLessThanOrEqualTo(48 * 3 / 2);
  }

  @Test
  void aRunOverManyBlocksIsTwoPhrases() throws IOException {
    assertThat(parse(Text.of(new byte[1 << 22]), small(12), 2, 1).lengths())
        .containsExactly(1L, (1L << 22) - 1);
  }

  @Test
  void manyShortVersionsGetTheMemoryOfTheUnusedTablesInPlaceOfTheDisk(@TempDir Path temp)
      throws IOException {
    byte[] text = Versions.drifting(20_000, 2100, 2, 4, 6);
    ParseOptions noDisk = OPTIONS.withTempDirectory(temp.resolve("missing"));
    Tuning tuning = Tuning.of(noDisk, Tuning.sampling(1));
    // The reference cannot outgrow its addresses, which are four MiB here.
    MemoryPlan plan = new MemoryPlan(15, 5 << 19, 64 << 20, 1 << 20);
    ParseResult result =
        new Job(noDisk)
            .run(
                job ->
                    AdaptiveReLz.parse(
                        Text.of(text), plan, tuning, job, PhraseSink.discard(), new StepTimes()));
    assertThat(result.levels().get(0).referenceSize()).isGreaterThan(plan.historyBytes());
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
