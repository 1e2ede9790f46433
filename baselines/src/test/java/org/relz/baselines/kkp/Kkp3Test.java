package org.relz.baselines.kkp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.relz.parsers.Definitions;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

class Kkp3Test {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(200);
  }

  @Property(seed = "1", tries = 150)
  void isGreedyLzWhoseSourceIsTheNextSmallerValueUnlessThePreviousIsBetter(
      @ForAll("texts") byte[] text) throws IOException {
    Recorder parse = Recorder.parse(new Kkp3(), text, OPTIONS);
    assertThat(parse.lengths())
        .isEqualTo(Definitions.lengths(Definitions.lz(Definitions.symbols(text))));
    Comparator<Integer> bySuffix =
        (a, b) -> Arrays.compareUnsigned(text, a, text.length, text, b, text.length);
    int at = 0;
    for (Recorder.Phrase phrase : parse.phrases) {
      int length = (int) phrase.length();
      if (length > 0) {
        List<Integer> sorted = IntStream.rangeClosed(0, at).boxed().sorted(bySuffix).toList();
        int rank = sorted.indexOf(at);
        int next = rank + 1 < sorted.size() ? sorted.get(rank + 1) : -1;
        boolean nextMatches =
            next >= 0 && Arrays.equals(text, next, next + length, text, at, at + length);
        assertThat(phrase.source()).isEqualTo(nextMatches ? next : sorted.get(rank - 1));
      }
      at += Math.max(1, length);
    }
  }

  @Test
  void takesThirteenBytesASymbolFromAFileOrAStream() throws IOException {
    byte[] text = new byte[100];
    assertThat(Recorder.parse(new Kkp3(), text, OPTIONS.withMemory(1300)).phrases).hasSize(2);
    for (Text input : List.of(Text.of(text), Text.of(new ByteArrayInputStream(text)))) {
      assertThatThrownBy(
              () -> new Kkp3().parse(input, OPTIONS.withMemory(1299), PhraseSink.discard()))
          .isInstanceOfSatisfying(
              LimitExceededException.class, e -> assertThat(e.memoryNeeded()).hasValue(1300));
    }
  }
}
