package org.relz.parsers.lz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.relz.parsers.Definitions;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Texts;
import org.relz.parsers.run.Job;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

class GreedyLzTest {
  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(1500);
  }

  @Property(seed = "1", tries = 400)
  void windowsLanesAndThreadsDoNotChangeThePhrases(
      @ForAll("texts") byte[] text,
      @ForAll @IntRange(min = 1, max = 12) int lanes,
      @ForAll @IntRange(min = 1, max = 70) int laneSize,
      @ForAll @IntRange(min = 1, max = 3) int threads)
      throws IOException {
    List<Integer> lengths = new ArrayList<>();
    try (Job job = new Job(ParseOptions.defaults().withThreads(threads))) {
      int[] sa = SuffixSorter.sort(Symbols.of(text), job.workers());
      GreedyLz.Visitor visitor =
          (position, rank, source, length) -> {
            assertThat(sa[rank]).isEqualTo(position);
            assertThat(
                    length == 0
                        ? source == (text[position] & 0xff)
                        : source < position
                            && Arrays.equals(
                                text, source, source + length, text, position, position + length))
                .isTrue();
            lengths.add(Math.max(1, length));
            return Math.max(1, length);
          };
      new GreedyLz(Symbols.of(text), sa, job, visitor, lanes, laneSize).walk();
    }
    assertThat(lengths)
        .isEqualTo(Definitions.lz(Definitions.symbols(text)).stream().map(List::size).toList());
  }
}
