package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecursionTest {
  private static ParseOptions options(int ell, int memory) {
    return ParseOptions.defaults().withReferenceSize(ell).withMemory(memory).withThreads(1);
  }

  /** Section 6.1, given the ℓ of each level. A metasymbol is a number for a list of lower ones. */
  private static List<Long> byDefinition(byte[] text, List<ParseResult.Level> levels) {
    List<Long> finished = new ArrayList<>();
    Map<List<Integer>, Integer> names = new HashMap<>();
    List<Long> lengthOf = new ArrayList<>(Collections.nCopies(256, 1L));
    List<Integer> symbols = IntStream.range(0, text.length).mapToObj(i -> text[i] & 0xff).toList();
    ToLongFunction<List<Integer>> length = phrase -> phrase.stream().mapToLong(lengthOf::get).sum();
    for (ParseResult.Level level : levels) {
      List<Integer> reference = symbols.subList(0, (int) level.referenceSize());
      Definitions.lz(reference).forEach(phrase -> finished.add(length.applyAsLong(phrase)));
      List<Integer> next = new ArrayList<>();
      for (List<Integer> phrase :
          Definitions.rlz(symbols.subList(reference.size(), symbols.size()), reference)) {
        if (names.putIfAbsent(phrase, lengthOf.size()) == null) {
          lengthOf.add(length.applyAsLong(phrase));
        }
        next.add(names.get(phrase));
      }
      symbols = next;
    }
    symbols.forEach(symbol -> finished.add(lengthOf.get(symbol)));
    return finished;
  }

  @Property(seed = "1", tries = 300)
  void threeLevelsAndMoreFollowTheDefinition(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 8) int alphabet,
      @ForAll @IntRange(max = 8) int ell,
      @ForAll @IntRange(min = 1500, max = 2500) int memory)
      throws IOException {
    byte[] text = Texts.make(2500, alphabet, 0.03, seed);
    Recorder recorder = new Recorder();
    ParseResult result = Parsers.relz().parse(Text.of(text), options(ell, memory), recorder);
    Statistics.label("three levels or more")
        .collect(result.levels().size() >= 3)
        .coverage(check -> check.check(true).percentage(share -> share > 90));
    Assume.that(result.levels().size() >= 3);

    assertThat(recorder.decode()).isEqualTo(text);
    assertThat(recorder.lengths()).isEqualTo(byDefinition(text, result.levels()));
    long symbols = text.length;
    for (ParseResult.Level level : result.levels()) {
      assertThat(level.symbols()).isEqualTo(symbols);
      symbols = level.phrases();
    }
    assertThat(symbols).isEqualTo(result.phrases()).isEqualTo(recorder.phrases.size());
  }

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(1500);
  }

  @Property(seed = "2", tries = 300)
  void anyBudgetGivesAValidParseNoLongerThanTheFirstStages(
      @ForAll("texts") byte[] text, @ForAll @IntRange(min = 1, max = 4000) int memory)
      throws IOException {
    ParseOptions options = ParseOptions.defaults().withMemory(memory);
    assertThat(Recorder.parse(Parsers.relz(), text, options).phrases.size())
        .isLessThanOrEqualTo(Recorder.parse(Parsers.rlzPref(), text, options).phrases.size());
  }

  @ParameterizedTest
  @CsvSource({
    "4,   0.5, 1,  1, maximum depth",
    "4,   0.02, 2,  2, maximum depth",
    "256, 0,   99, 2, gained too little"
  })
  void anEarlyEndIsValidAndSaysWhy(
      int alphabet, double copies, int depth, int levels, String reason) throws IOException {
    List<String> notices = new ArrayList<>();
    ParseListener listener =
        new ParseListener() {
          @Override
          public void notice(String message) {
            notices.add(message);
          }
        };
    byte[] text = Texts.make(20_000, alphabet, copies, 1);
    Recorder recorder = new Recorder();
    ParseResult result =
        Parsers.relz()
            .parse(
                Text.of(text),
                options(100, 3000).withMaxDepth(depth).withListener(listener),
                recorder);
    assertThat(result.levels()).hasSize(levels);
    assertThat(notices).singleElement().asString().contains(reason);
    assertThat(recorder.decode()).isEqualTo(text);
  }
}
