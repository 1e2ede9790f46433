package org.relz.baselines.pfp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
import org.relz.parsers.Definitions;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Recorder;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;
import org.relz.parsers.pfp.Chunks;
import org.relz.parsers.run.Job;

class PfpLzTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(400);
  }

  private static ParseOptions options(int triggerBits, int longestPeriod) {
    return OPTIONS
        .withOption("trigger-bits", String.valueOf(triggerBits))
        .withOption("longest-period", String.valueOf(longestPeriod));
  }

  @Property(seed = "1", tries = 300)
  void isGreedyLzHoweverOftenTheTextIsCut(
      @ForAll("texts") byte[] text, @ForAll @IntRange(min = 1, max = 5) int triggerBits)
      throws IOException {
    assertThat(Recorder.parse(new PfpLz(50), text, options(triggerBits, 8)).lengths())
        .isEqualTo(Definitions.lengths(Definitions.lz(Definitions.symbols(text))));
  }

  /** A parse would ask at a few positions only, so this asks at all. */
  @Property(seed = "2", tries = 400)
  void findsTheLongestEarlierMatchAtEveryPositionAmongLongRuns(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int triggerBits) throws IOException {
    int longestPeriod = 8 + (int) (seed & 1);
    byte[] text = PeriodicTexts.make(new Random(seed).nextInt(1, 900), longestPeriod, seed);
    int[] expected = longestEarlierMatches(text);
    try (Job job = new Job(OPTIONS)) {
      LongRuns runs = new LongRuns(longestPeriod);
      RunShortener in = new RunShortener(new ByteArrayInputStream(text), runs, job.listener());
      Chunks chunks = new Chunks(in, triggerBits, soFar -> {}, job.workers());
      RunMatcher matcher =
          new RunMatcher(runs, chunks, new ChunkMatcher(chunks, job), job.workers());
      Match match = new Match();
      int[] found = new int[text.length];
      for (int at = 0; at < text.length; at++) {
        matcher.find(at, (long) text.length - at, match);
        int source = (int) match.source;
        int length = (int) match.length;
        boolean valid =
            length == 0
                ? source == (text[at] & 0xff)
                : source < at
                    && Arrays.equals(text, source, source + length, text, at, at + length);
        found[at] = valid ? length : -1;
      }
      assertThat(found).isEqualTo(expected);
    }
  }

  private static int[] longestEarlierMatches(byte[] text) {
    int[] longest = new int[text.length];
    for (int distance = 1; distance < text.length; distance++) {
      for (int at = text.length - 1, length = 0; at >= distance; at--) {
        length = text[at] == text[at - distance] ? length + 1 : 0;
        longest[at] = Math.max(longest[at], length);
      }
    }
    return longest;
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 40, 512})
  void equalsLzAmongManyRunsWhateverTheThreadsAndSegments(int longestPeriod) throws IOException {
    byte[] text = PeriodicTexts.make(300_000, longestPeriod, longestPeriod);
    ParseOptions options = options(4, longestPeriod);
    Recorder alone = Recorder.parse(new PfpLz(), text, options);
    assertThat(alone.lengths()).isEqualTo(Recorder.parse(Parsers.lz(), text, OPTIONS).lengths());
    assertThat(Recorder.parse(new PfpLz(700), text, options.withThreads(3)).phrases)
        .isEqualTo(alone.phrases);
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
    List<Long> expected = Recorder.parse(Parsers.lz(), text, OPTIONS).lengths();
    for (int triggerBits = 3; triggerBits <= 5; triggerBits++) {
      ParseOptions options = options(triggerBits, 512).withThreads(2);
      assertThat(Recorder.parse(new PfpLz(), text, options).lengths()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 331, 512})
  void aRunFarLongerThanTheBudgetFitsInIt(int period) throws IOException {
    // The run of one byte passes 2^31.
    int copies = period == 1 ? 4_400 : 100;
    byte[] root = Texts.make(period, 256, 0, period);
    byte[] block = new byte[500_000 / period * period];
    for (int at = 0; at < block.length; at++) {
      block[at] = root[at % period];
    }
    List<InputStream> parts = new ArrayList<>();
    while (parts.size() < copies) {
      parts.add(new ByteArrayInputStream(block));
    }
    Recorder whole = new Recorder();
    Text run = Text.of(new SequenceInputStream(Collections.enumeration(parts)));
    new PfpLz().parse(run, OPTIONS.withMemory(100_000), whole);

    // A longer run has the same phrases, except that the last one is longer.
    byte[] start = Arrays.copyOf(block, 10 * period);
    List<Long> expected = new ArrayList<>(Recorder.parse(Parsers.lz(), start, OPTIONS).lengths());
    long last = expected.remove(expected.size() - 1);
    expected.add(last + (long) copies * block.length - start.length);
    assertThat(whole.lengths()).isEqualTo(expected);
  }

  @Test
  void dnaWithRunsOfManyLengthsFitsInABudgetBelowItsLength() throws IOException {
    Random random = new Random(3);
    byte[] text = new byte[2_000_000];
    Arrays.fill(text, (byte) 'N');
    for (int at = 0; at < text.length - 50; at += random.nextInt(80_000)) {
      for (int end = at + random.nextInt(50); at < end; at++) {
        text[at] = (byte) "ACGT".charAt(random.nextInt(4));
      }
    }
    assertThat(Recorder.parse(new PfpLz(), text, OPTIONS.withMemory(1_000_000)).lengths())
        .isEqualTo(Recorder.parse(Parsers.lz(), text, OPTIONS).lengths());
  }

  @Test
  void stopsSoonOnATextWithoutRepeatsAndNamesAParserThatWorks() throws IOException {
    byte[] noise = new byte[4 << 20];
    new Random(2).nextBytes(noise);
    ByteArrayInputStream in = new ByteArrayInputStream(noise);
    ParseOptions options = OPTIONS.withMemory(2 << 20);
    assertThatThrownBy(() -> new PfpLz().parse(Text.of(in), options, PhraseSink.discard()))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("not repetitive enough", "em-lz");

    // A ninth of the budget is too much text, and the first block, of 256 KiB, is more than that.
    int read = noise.length - in.available();
    assertThat(read).isLessThan(2 * (256 << 10));
    Text refused = Text.of(Arrays.copyOf(noise, read));
    assertThat(new EmLz().parse(refused, options, PhraseSink.discard()).length()).isEqualTo(read);
  }
}
