package org.relz.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.baselines.emlz.EmLz;
import org.relz.baselines.lzend.LzEnd;
import org.relz.baselines.orlbwt.OnlineRlbwtLz;
import org.relz.parsers.Definitions;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

class ExactBaselinesTest {
  private static final ParseOptions DEFAULTS = ParseOptions.defaults();

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(400);
  }

  private static List<Long> greedy(byte[] text) {
    return Definitions.lengths(Definitions.lz(Definitions.symbols(text)));
  }

  @Property(seed = "1", tries = 500)
  void emLzIsGreedyWithBlocksOfAnySize(
      @ForAll("texts") byte[] text, @ForAll @IntRange(min = 1, max = 150) int block)
      throws IOException {
    assertThat(Recorder.parse(new EmLz(), text, DEFAULTS.withMemory(19L * block)).lengths())
        .isEqualTo(greedy(text));
  }

  @Property(seed = "2", tries = 200)
  void emLzIsGreedyWithBlocksOfAFewBytes(
      @ForAll("texts") byte[] text, @ForAll @IntRange(min = 1, max = 6) int block)
      throws IOException {
    ParseOptions options = DEFAULTS.withMemory(19L * block).withThreads(1);
    assertThat(Recorder.parse(new EmLz(), text, options).lengths()).isEqualTo(greedy(text));
  }

  @Property(seed = "3", tries = 500)
  void orlbwtIsGreedy(@ForAll("texts") byte[] text) throws IOException {
    assertThat(Recorder.parse(new OnlineRlbwtLz(), text, DEFAULTS).lengths())
        .isEqualTo(greedy(text));
  }

  /** Long enough for a tall tree, for runs that overflow their word, and for jumps in the scan. */
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 256})
  void bothAgreeWithKkp3OnLongerTexts(int alphabet) throws IOException {
    byte[] text = Arrays.copyOf(Texts.make(150_000, alphabet, 0.05, alphabet), 500_000);
    Random random = new Random(alphabet);
    for (int at = 300_000, length; at < 499_000; at += length + random.nextInt(3)) {
      length = 1 + random.nextInt(900);
      System.arraycopy(text, random.nextInt(at - length), text, at, length);
    }
    List<Long> expected = Recorder.parse(Parsers.lz(), text, DEFAULTS).lengths();
    assertThat(Recorder.parse(new OnlineRlbwtLz(), text, DEFAULTS).lengths()).isEqualTo(expected);
    Recorder alone =
        Recorder.parse(new EmLz(), text, DEFAULTS.withMemory(19 * 70_000).withThreads(1));
    assertThat(alone.lengths()).isEqualTo(expected);
    assertThat(
            Recorder.parse(new EmLz(), text, DEFAULTS.withMemory(19 * 70_000).withThreads(3))
                .phrases)
        .isEqualTo(alone.phrases);
  }

  @Test
  void aParserThatOutgrowsItsBudgetSaysSo() {
    Text noise = Text.of(Texts.make(100_000, 256, 0, 1));
    for (Parser parser : List.of(new OnlineRlbwtLz(), new LzEnd())) {
      assertThatThrownBy(
              () -> parser.parse(noise, DEFAULTS.withMemory(200_000), PhraseSink.discard()))
          .isInstanceOf(LimitExceededException.class)
          .hasMessageContaining("outgrew the memory");
    }
  }
}
