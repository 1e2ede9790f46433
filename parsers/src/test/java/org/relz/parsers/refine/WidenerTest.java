package org.relz.parsers.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parsers;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;
import org.relz.parsers.io.RandomAccessText;

class WidenerTest {
  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(250);
  }

  @Property(seed = "1", tries = 500)
  void itKeepsTheFewestWidenedCopies(
      @ForAll("texts") byte[] text, @ForAll @IntRange(max = 40) int ell) throws IOException {
    ParseOptions options = ParseOptions.defaults().withReferenceSize(ell);
    Recorder covered = new Recorder();
    // reach[p] is the furthest end of a widened copy that contains p.
    int[] reach = new int[text.length];
    try (RandomAccessText bytes = RandomAccessText.of(Text.of(text), options)) {
      Widener cover = new Widener(bytes, 0, RefinedReLz.toPhrases(bytes, covered));
      int at = 0;
      int furthest = 0;
      for (Recorder.Phrase phrase : Recorder.parse(Parsers.rlzPref(), text, options).phrases) {
        int distance = phrase.length() == 0 ? 0 : at - (int) phrase.source();
        int start = at;
        at += (int) Math.max(1, phrase.length());
        cover.accept(start, at, distance);
        if (at > furthest) {
          furthest = widen(text, start, at, distance, reach);
        }
      }
      cover.finish();
    }
    int fewest = 0;
    for (int at = 0; at < text.length; at = reach[at]) {
      fewest++;
    }
    assertThat(covered.decode()).isEqualTo(text);
    assertThat(covered.phrases).hasSize(fewest);
  }

  private static int widen(byte[] text, int start, int end, int distance, int[] reach) {
    while (distance > 0 && start > distance && text[start - 1] == text[start - 1 - distance]) {
      start--;
    }
    while (distance > 0 && end < text.length && text[end] == text[end - distance]) {
      end++;
    }
    Arrays.fill(reach, start, end, end);
    return end;
  }
}
