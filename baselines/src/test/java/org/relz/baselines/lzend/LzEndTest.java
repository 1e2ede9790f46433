package org.relz.baselines.lzend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Job;

class LzEndTest {
  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(400);
  }

  /**
   * Kreft and Navarro: the longest prefix that is a suffix of some earlier phrases, and a symbol.
   */
  private static List<Long> byDefinition(byte[] text) {
    List<Integer> ends = new ArrayList<>();
    List<Long> pairs = new ArrayList<>();
    for (int at = 0; at < text.length; at = ends.get(ends.size() - 1)) {
      int longest = 0;
      for (int end : ends) {
        for (int length = longest + 1; length <= end && at + length < text.length; length++) {
          longest =
              Arrays.equals(text, end - length, end, text, at, at + length) ? length : longest;
        }
      }
      pairs.addAll(longest == 0 ? List.of(1L) : List.of((long) longest, 1L));
      ends.add(at + longest + 1);
    }
    return pairs;
  }

  private static Recorder compressed(byte[] text, int cap) throws IOException {
    ParseOptions options = ParseOptions.defaults().withThreads(1);
    Recorder recorder = new Recorder();
    try (Job job = new Job(options);
        RandomAccessText bytes = RandomAccessText.of(Text.of(text), options)) {
      new CompressedParser(bytes, cap, Long.MAX_VALUE, job).parse(new PairWriter(recorder));
    }
    assertThat(recorder.decode()).isEqualTo(text);
    return recorder;
  }

  /** The same step with a cap: merge, extend or start anew, whichever is first allowed. */
  private static List<Long> capped(byte[] text, int cap) {
    List<Integer> bounds = new ArrayList<>(List.of(0));
    for (int at = 0; at < text.length; at++) {
      for (int keep = Math.max(1, bounds.size() - 2); keep < bounds.size(); keep++) {
        int from = bounds.get(keep - 1);
        int length = at - from;
        if (length < cap
            && bounds.subList(1, keep).stream()
                .anyMatch(
                    end ->
                        end >= length
                            && Arrays.equals(text, end - length, end, text, from, from + length))) {
          bounds.subList(keep, bounds.size()).clear();
        }
      }
      bounds.add(at + 1);
    }
    return IntStream.range(1, bounds.size())
        .mapToObj(i -> bounds.get(i) - bounds.get(i - 1) - 1L)
        .flatMap(copied -> copied == 0 ? Stream.of(1L) : Stream.of(copied, 1L))
        .toList();
  }

  @Property(seed = "1", tries = 500)
  void bothAlgorithmsFollowTheDefinition(@ForAll("texts") byte[] text) throws IOException {
    assertThat(Recorder.parse(new LzEnd(), text, ParseOptions.defaults()).lengths())
        .isEqualTo(byDefinition(text))
        .isEqualTo(compressed(text, 512).lengths());
  }

  @Property(seed = "2", tries = 1000)
  void inCompressedSpaceOnlyTheCapChangesTheParse(
      @ForAll("texts") byte[] text, @ForAll @IntRange(max = 5) int capBits) throws IOException {
    assertThat(compressed(text, 1 << capBits).lengths()).isEqualTo(capped(text, 1 << capBits));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 30})
  void theAlgorithmsAgreeOverManyBlocks(int alphabet) throws IOException {
    byte[] text = Texts.make(100_000, alphabet, 0.2, alphabet);
    assertThat(compressed(text, 256).lengths())
        .isEqualTo(Recorder.parse(new LzEnd(), text, ParseOptions.defaults()).lengths());
  }

  @Test
  void aTextThatFitsIsIndexedUnlessTheOptionForbidsIt() {
    Text text = Text.of(new byte[1000]);
    assertThat(firstStage(text, ParseOptions.defaults())).isEqualTo("sorting prefixes");
    assertThat(firstStage(text, ParseOptions.defaults().withOption("in-memory", "false")))
        .isEqualTo("LZ-End");
  }

  /** Only the algorithm in memory starts by sorting. The parse is abandoned at its first stage. */
  private static String firstStage(Text text, ParseOptions options) {
    ParseListener abandoning =
        new ParseListener() {
          @Override
          public void stage(String name, long total) {
            throw new CancellationException(name);
          }
        };
    Throwable thrown =
        catchThrowable(
            () -> new LzEnd().parse(text, options.withListener(abandoning), PhraseSink.discard()));
    return String.valueOf(thrown.getMessage());
  }

  @Test
  void itsOwnCountTakesACopyAndItsSymbolAsOne() throws IOException {
    ParseResult result =
        new LzEnd()
            .parse(
                Text.of("aaaaaaa".getBytes(UTF_8)), ParseOptions.defaults(), PhraseSink.discard());
    assertThat(result.nativePhrases()).hasValue(3);
    assertThat(result.phrases()).isEqualTo(5);
  }
}
