package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BidirectionalTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withBidirectional(true);

  /** The slow, obvious reading of a parse: each byte is followed alone, one step at a time. */
  private static final class Definition {
    // For each byte: its phrase, and the position that it copies or ~symbol.
    final List<Integer> phraseOf = new ArrayList<>();
    final List<Integer> next = new ArrayList<>();

    Definition(Recorder parse) {
      for (int number = 0; number < parse.phrases.size(); number++) {
        Recorder.Phrase phrase = parse.phrases.get(number);
        for (int i = 0; i < Math.max(1, phrase.length()); i++) {
          phraseOf.add(number);
          next.add((int) (phrase.length() == 0 ? ~phrase.source() : phrase.source() + i));
        }
      }
    }

    /** Returns the positions from one on, up to a literal or for n + 1 steps. */
    List<Integer> chain(int from) {
      List<Integer> chain = new ArrayList<>();
      for (int at = from; at >= 0 && chain.size() <= next.size(); at = next.get(at)) {
        chain.add(at);
      }
      return chain;
    }

    boolean dependsOnItself(int at) {
      return chain(at).lastIndexOf(at) > 0;
    }

    byte symbol(int at) {
      List<Integer> chain = chain(at);
      return (byte) ~next.get(chain.get(chain.size() - 1));
    }

    /** A step that stays in its phrase does not count. */
    long height(int at) {
      List<Integer> phrases = chain(at).stream().map(phraseOf::get).toList();
      return IntStream.range(1, phrases.size())
          .filter(i -> !phrases.get(i).equals(phrases.get(i - 1)))
          .count();
    }
  }

  private static Recorder randomParse(Random random) {
    int n = 1 + random.nextInt(random.nextBoolean() ? 12 : 300);
    int longest = 1 + random.nextInt(n);
    Recorder parse = new Recorder();
    for (int at = 0, length; at < n; at += length) {
      length = 1 + random.nextInt(Math.min(longest, n - at));
      int source = random.nextInt(n - length + 1);
      if (source != at) {
        parse.accept(source, length);
      }
      int literals = source == at ? length : Math.min(random.nextInt(6), n - at - length);
      random.ints(literals, 0, 256).forEach(symbol -> parse.accept(symbol, 0));
      length = source == at ? length : length + literals;
    }
    return parse;
  }

  private static Recorder parseOf(long... pairs) {
    Recorder parse = new Recorder();
    for (int i = 0; i < pairs.length; i += 2) {
      parse.accept(pairs[i], pairs[i + 1]);
    }
    return parse;
  }

  private static byte[] decode(Recorder parse, long reference) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Phrases.decode(parse.reader(), reference, out, OPTIONS);
    return out.toByteArray();
  }

  private static List<ThrowingCallable> readers(Recorder parse, byte[] text, ParseOptions options) {
    return List.of(
        () -> Phrases.verify(Text.of(text), parse.reader(), 0, options),
        () -> Phrases.decode(parse.reader(), 0, OutputStream.nullOutputStream(), options),
        () -> Phrases.statistics(parse.reader(), ParseReference.NONE, options));
  }

  @Property(seed = "1", tries = 600)
  void aParseIsReadAsDefinedOrRefusedWithAByteOfItsCycle(@ForAll long seed) throws IOException {
    Recorder parse = randomParse(new Random(seed));
    Definition slow = new Definition(parse);
    int n = slow.next.size();
    boolean cyclic = IntStream.range(0, n).anyMatch(slow::dependsOnItself);
    Statistics.collect(cyclic);
    Statistics.coverage(
        seen -> {
          seen.check(true).count(count -> count > 50);
          seen.check(false).count(count -> count > 50);
        });
    // Bytes without a literal stay 0, so that every copy matches and only the cycle is wrong.
    byte[] text = new byte[n];
    for (int at = 0; at < n; at++) {
      text[at] = slow.chain(at).size() > n ? 0 : slow.symbol(at);
    }
    if (cyclic) {
      for (ThrowingCallable reader : readers(parse, text, OPTIONS)) {
        assertThatThrownBy(reader)
            .isInstanceOf(InvalidPhrasesException.class)
            .hasMessageContaining("depends on itself")
            .matches(
                e -> slow.dependsOnItself(Integer.parseInt(e.toString().replaceAll("\\D", ""))));
      }
      return;
    }
    assertThat(decode(parse, 0)).isEqualTo(text);
    assertThat(decode(parse, n / 2)).isEqualTo(Arrays.copyOfRange(text, n / 2, n));
    assertThat(Phrases.verify(Text.of(text), parse.reader(), 0, OPTIONS).phrases())
        .isEqualTo(parse.phrases.size());
    // The small budget puts the heights into a file.
    ParseOptions options = seed % 8 == 0 ? OPTIONS.withMemory(1) : OPTIONS;
    ParseStatistics found = Phrases.statistics(parse.reader(), ParseReference.NONE, options);
    long[] heights = IntStream.range(0, n).mapToLong(slow::height).toArray();
    assertThat(found.maxHeight()).isEqualTo(Arrays.stream(heights).max().orElseThrow());
    assertThat(found.meanHeight()).isEqualTo((double) Arrays.stream(heights).sum() / n);
    text[Math.floorMod(seed, n)]++;
    assertThatThrownBy(() -> Phrases.verify(Text.of(text), parse.reader(), 0, OPTIONS))
        .hasMessageContaining("differs from the text");
  }

  @Property(seed = "2", tries = 30)
  void theSwitchChangesNoFigureOfAnOrdinaryParse(@ForAll long seed) throws IOException {
    Recorder parse = Recorder.parse(Parsers.lz(), Texts.make(2000, 3, 0.5, seed), OPTIONS);
    assertThat(Phrases.statistics(parse.reader(), ParseReference.NONE, OPTIONS))
        .isEqualTo(
            Phrases.statistics(parse.reader(), ParseReference.NONE, ParseOptions.defaults()));
  }

  @Test
  void twoPhrasesThatCopyEachOtherMakeAChainOfMillionsOfHops(@TempDir Path temp)
      throws IOException {
    // Byte i of the first copy reads byte i of the second, which reads byte i + 1 of the first.
    int half = 1_500_000;
    Recorder parse = parseOf(half + 1, half, 'a', 0, 1, half);
    byte[] text = new byte[2 * half + 1];
    Arrays.fill(text, (byte) 'a');
    ParseOptions options = OPTIONS.withMemory(1 << 20).withTempDirectory(temp);
    Phrases.verify(Text.of(text), parse.reader(), 0, options);
    Phrases.decode(parse.reader(), 0, temp.resolve("text"), options);
    assertThat(Arrays.mismatch(Files.readAllBytes(temp.resolve("text")), text)).isEqualTo(-1);
    assertThat(Phrases.statistics(parse.reader(), ParseReference.NONE, options).maxHeight())
        .isEqualTo(2L * half);
    assertThat(temp.toFile().list()).containsExactly("text");
  }

  @ParameterizedTest
  @CsvSource({
    "1, false, which is not before it",
    "0, true, depends on itself",
    "2, true, beyond the end",
    "9223372036854775807, true, beyond the end"
  })
  void aWrongSourceIsRefused(long source, boolean bidirectional, String cause) {
    Recorder parse = parseOf(source, 3, 0, 0);
    for (ThrowingCallable reader :
        readers(parse, new byte[4], OPTIONS.withBidirectional(bidirectional))) {
      assertThatThrownBy(reader)
          .isInstanceOf(InvalidPhrasesException.class)
          .hasMessageContainingAll("phrase 1, at byte 0", cause);
    }
  }

  @Test
  void aTextThatNoDiskHoldsIsRefusedAtOnce() {
    assertThatThrownBy(() -> decode(parseOf(1, 1L << 60, 0, 0), 0))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("needs more room");
  }

  @Test
  void aFileOpensForRandomAccess(@TempDir Path temp) throws IOException {
    Path file = Files.writeString(temp.resolve("p"), "2 4\n97 0\n98 0\n");
    try (PhraseText text = Phrases.open(file, PhraseFormat.TEXT, OPTIONS);
        InputStream in = text.open()) {
      assertThat(in).hasContent("ababab");
      byte[] range = new byte[3];
      text.read(1, range, 0, 3);
      assertThat(range).containsExactly('b', 'a', 'b');
    }
  }
}
