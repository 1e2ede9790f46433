package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SuffixArraysTest {
  private static final ParseOptions DEFAULTS = ParseOptions.defaults();

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(400);
  }

  private static int[] sortedByComparison(byte[] text) {
    return IntStream.range(0, text.length)
        .boxed()
        .sorted((a, b) -> Arrays.compareUnsigned(text, a, text.length, text, b, text.length))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static void assertFollowsTheDefinitions(byte[] text, int threads) throws IOException {
    int n = text.length;
    int[] sa = sortedByComparison(text);
    int[] lcp = new int[n];
    for (int i = 1; i < n; i++) {
      lcp[i] = Arrays.mismatch(text, sa[i - 1], n, text, sa[i], n);
    }
    ParseOptions options = DEFAULTS.withThreads(threads);
    assertThat(Arrays.mismatch(SuffixArrays.suffixArray(text, options), sa)).isEqualTo(-1);
    assertThat(Arrays.mismatch(SuffixArrays.lcpArray(text, sa, options), lcp)).isEqualTo(-1);
  }

  @Property(seed = "1", tries = 200)
  void bothArraysFollowTheirDefinitions(
      @ForAll("texts") byte[] text, @ForAll @IntRange(min = 1, max = 3) int threads)
      throws IOException {
    assertFollowsTheDefinitions(text, threads);
  }

  @Test
  void aTextThatIsSharedAmongThreadsFollowsThemToo() throws IOException {
    assertFollowsTheDefinitions(Texts.make(140_000, 4, 0.1, 1), 3);
  }

  /** Tries every array of four entries from -1 to 4, with every binary text of four symbols. */
  @Test
  void onlyTheSuffixArrayOfTheTextIsAccepted() throws IOException {
    ParseOptions options = DEFAULTS.withThreads(1).withMemory(1 << 10);
    for (int bits = 0; bits < 16; bits++) {
      byte[] text = {(byte) (bits & 1), (byte) (bits >> 1 & 1), (byte) (bits >> 2 & 1), 0};
      text[3] = (byte) (bits >> 3);
      int[] expected = sortedByComparison(text);
      for (int code = 0; code < 6 * 6 * 6 * 6; code++) {
        int[] array = {code % 6 - 1, code / 6 % 6 - 1, code / 36 % 6 - 1, code / 216 - 1};
        boolean accepted = true;
        try {
          SuffixArrays.lcpArray(text, array, options);
        } catch (IllegalArgumentException refused) {
          accepted = false;
        }
        assertThat(accepted).isEqualTo(Arrays.equals(array, expected));
      }
    }
  }

  @Test
  void theExampleOfTheManualIsRight() throws IOException {
    byte[] text = {'b', 'a', 'n', 'a', 'n', 'a'};
    int[] sa = SuffixArrays.suffixArray(text, DEFAULTS);
    assertThat(sa).containsExactly(5, 3, 1, 0, 4, 2);
    assertThat(SuffixArrays.lcpArray(text, sa, DEFAULTS)).containsExactly(0, 1, 3, 0, 0, 2);
  }

  @Test
  void anArrayOfAnotherLengthIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SuffixArrays.lcpArray(new byte[3], new int[] {1, 0}, DEFAULTS))
        .withMessageContaining("2 entries");
  }

  @Test
  void aBudgetThatIsTooSmallIsRefusedWithTheOneThatWorks() throws IOException {
    byte[] text = Texts.make(1000, 4, 0.1, 1);
    int[] sa = SuffixArrays.suffixArray(text, DEFAULTS.withMemory(7000));
    assertThat(SuffixArrays.lcpArray(text, sa, DEFAULTS.withMemory(13_000))).hasSize(1000);
    assertThatThrownBy(() -> SuffixArrays.suffixArray(text, DEFAULTS.withMemory(6999)))
        .isInstanceOfSatisfying(
            LimitExceededException.class, e -> assertThat(e.memoryNeeded()).hasValue(7000));
    assertThatThrownBy(() -> SuffixArrays.lcpArray(text, sa, DEFAULTS.withMemory(12_999)))
        .isInstanceOfSatisfying(
            LimitExceededException.class, e -> assertThat(e.memoryNeeded()).hasValue(13_000));
  }
}
