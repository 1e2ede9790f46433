package org.relz.baselines.pfp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.relz.parsers.Definitions;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

class PfpLzTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(400);
  }

  @Property(seed = "1", tries = 300)
  void isGreedyLzHoweverOftenTheTextIsCut(
      @ForAll("texts") byte[] text, @ForAll @IntRange(min = 1, max = 5) int triggerBits)
      throws IOException {
    assertThat(Recorder.parse(new PfpLz(triggerBits), text, OPTIONS).lengths())
        .isEqualTo(Definitions.lengths(Definitions.lz(Definitions.symbols(text))));
  }

  @Test
  void equalsLzWhereThousandsOfWordsShareATail() throws IOException {
    // Random bytes before each copy of one passage make a new word with the same ending.
    Random random = new Random(1);
    byte[] passage = Texts.make(60, 4, 0, 1);
    byte[] text = new byte[600_000];
    for (int at = 0; at < text.length; at++) {
      boolean fresh = at % passage.length < 3 || random.nextInt(100) == 0;
      text[at] = fresh ? (byte) random.nextInt(40) : passage[at % passage.length];
    }
    for (int triggerBits = 3; triggerBits <= 5; triggerBits++) {
      assertThat(Recorder.parse(new PfpLz(triggerBits), text, OPTIONS.withThreads(2)).lengths())
          .isEqualTo(Recorder.parse(Parsers.lz(), text, OPTIONS).lengths());
    }
  }

  @Test
  void stopsSoonOnAnEndlessTextWithoutRepeats() {
    Random random = new Random(2);
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return random.nextInt(256);
          }

          @Override
          public int read(byte[] into, int from, int count) {
            for (int at = from; at < from + count; at++) {
              into[at] = (byte) read();
            }
            return count;
          }
        };
    assertThatThrownBy(
            () ->
                new PfpLz()
                    .parse(Text.of(endless), OPTIONS.withMemory(8 << 20), PhraseSink.discard()))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("not repetitive enough", "em-lz");
  }
}
