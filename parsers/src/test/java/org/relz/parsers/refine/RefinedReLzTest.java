package org.relz.parsers.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

class RefinedReLzTest {
  private static final ParseOptions DEFAULTS = ParseOptions.defaults();

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(3000);
  }

  private static int count(Parser parser, byte[] text, ParseOptions options) throws IOException {
    return Recorder.parse(parser, text, options).phrases.size();
  }

  @Property(seed = "1", tries = 400)
  void itIsValidAndLiesBetweenLzAndRelz(
      @ForAll("texts") byte[] text,
      @ForAll @IntRange(max = 200) int ell,
      @ForAll @IntRange(min = 1400, max = 40_000) int memory)
      throws IOException {
    ParseOptions options = DEFAULTS.withReferenceSize(ell).withMemory(memory);
    assertThat(count(Parsers.relzRefined(), text, options))
        .isBetween(count(Parsers.lz(), text, DEFAULTS), count(Parsers.relz(), text, options));
  }

  @Property(seed = "2", tries = 100)
  void itLiesBetweenLzAndRelzUnderAnyOptions(
      @ForAll("texts") byte[] text,
      @ForAll @IntRange(max = 200) int ell,
      @ForAll boolean widen,
      @ForAll boolean reparse,
      @ForAll @IntRange(max = 8) int tailRounds)
      throws IOException {
    ParseOptions options =
        DEFAULTS
            .withReferenceSize(ell)
            .withOption("widen", String.valueOf(widen))
            .withOption("reparse", String.valueOf(reparse))
            .withOption("tail-rounds", String.valueOf(tailRounds));
    assertThat(count(Parsers.relzRefined(), text, options))
        .isBetween(count(Parsers.lz(), text, DEFAULTS), count(Parsers.relz(), text, options));
  }

  @Test
  void itDeclaresTheOptionsOfRelzBesideItsOwn() {
    assertThat(Parsers.relzRefined().algorithmInfo().options())
        .containsAll(Parsers.relz().algorithmInfo().options())
        .contains(RefinedReLz.WIDEN, RefinedReLz.REPARSE, RefinedReLz.TAIL_ROUNDS);
  }

  @Test
  void eachStepAndEachTailRoundSavesPhrases() throws IOException {
    byte[] text = Texts.make(60_000, 4, 0.3, 1);
    ParseOptions options = DEFAULTS.withReferenceSize(600);
    Parser refined = Parsers.relzRefined();
    int usual = count(refined, text, options);
    assertThat(count(refined, text, options.withOption("widen", "false"))).isGreaterThan(usual);
    assertThat(count(refined, text, options.withOption("reparse", "false"))).isGreaterThan(usual);
    assertThat(count(refined, text, options.withOption("tail-rounds", "0"))).isGreaterThan(usual);
    assertThat(count(refined, text, options.withOption("tail-rounds", "8"))).isLessThan(usual);
  }

  @Test
  void withEveryStepOffItGivesThePhrasesOfRelz() throws IOException {
    byte[] text = Texts.make(20_000, 4, 0.1, 2);
    ParseOptions options = DEFAULTS.withReferenceSize(200);
    ParseOptions off = options.withOption("widen", "false").withOption("reparse", "false");
    assertThat(Recorder.parse(Parsers.relzRefined(), text, off).phrases)
        .isEqualTo(Recorder.parse(Parsers.relz(), text, options).phrases);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 30})
  void overManyBlocksItRecoversMostOfTheLossWhateverTheThreads(int alphabet) throws IOException {
    byte[] text = Texts.make(1_500_000, alphabet, 0.05, alphabet);
    ParseOptions options = DEFAULTS.withReferenceSize(15_000);
    Recorder alone = Recorder.parse(Parsers.relzRefined(), text, options.withThreads(1));
    for (int threads : new int[] {2, 7}) {
      Recorder shared = new Recorder();
      Parsers.relzRefined().parse(Text.of(text), options.withThreads(threads), shared);
      assertThat(shared.phrases.equals(alone.phrases)).isTrue();
    }
    int z = count(Parsers.lz(), text, DEFAULTS);
    assertThat(alone.phrases.size() - z).isLessThan((count(Parsers.relz(), text, options) - z) / 2);
  }
}
