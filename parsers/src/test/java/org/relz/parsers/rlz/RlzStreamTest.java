package org.relz.parsers.rlz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.relz.parsers.Definitions;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Recorder;
import org.relz.parsers.Texts;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.run.Job;

class RlzStreamTest {
  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(600);
  }

  @Property(seed = "1", tries = 1500)
  void blocksLanesAndThreadsChangeNeitherPhrasesNorSources(
      @ForAll("texts") byte[] text,
      @ForAll @IntRange(max = 200) int wanted,
      @ForAll @IntRange(min = 1, max = 5) int lanes,
      @ForAll @IntRange(min = 1, max = 24) int laneSize,
      @ForAll @IntRange(min = 1, max = 3) int threads)
      throws IOException {
    check(text, Math.min(wanted, text.length), lanes, laneSize, threads);
  }

  /** Lanes this long are halved, and remember recent phrases. */
  @Property(seed = "2", tries = 60)
  void longLanesChangeNeither(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int alphabet)
      throws IOException {
    check(Texts.make(3000, alphabet, 0.1, seed), 300, 12, 130, 2);
  }

  private static void check(byte[] text, int ell, int lanes, int laneSize, int threads)
      throws IOException {
    byte[] reference = Arrays.copyOf(text, ell);
    byte[] rest = Arrays.copyOfRange(text, ell, text.length);
    Recorder actual = new Recorder();
    try (Job job = new Job(ParseOptions.defaults().withThreads(threads))) {
      ReferenceIndex index = new ReferenceIndex(new IndexedBytes(reference, job), job.workers());
      new RlzStream(index, job, lanes, laneSize).parse(new ByteArrayInputStream(rest), actual);
    }
    assertThat(actual.phrases)
        .isEqualTo(
            Definitions.rlz(Definitions.symbols(rest), Definitions.symbols(reference)).stream()
                .map(phrase -> canonical(phrase, reference))
                .toList());
  }

  /** The occurrence that starts the smallest suffix, or a literal if there is none. */
  private static Recorder.Phrase canonical(List<Byte> phrase, byte[] reference) {
    List<Byte> symbols = Definitions.symbols(reference);
    return IntStream.rangeClosed(0, reference.length - phrase.size())
        .filter(at -> symbols.subList(at, at + phrase.size()).equals(phrase))
        .boxed()
        .min(
            (a, b) ->
                Arrays.compareUnsigned(
                    reference, a, reference.length, reference, b, reference.length))
        .map(source -> new Recorder.Phrase(source, phrase.size()))
        .orElse(new Recorder.Phrase(phrase.get(0) & 0xff, 0));
  }
}
