package org.relz.parsers.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relz.parsers.Recorder;

class MinimalCoverTest {
  private record Interval(int start, int end) {}

  @Property(seed = "3", tries = 200)
  void keepsAsFewCopiesAsTheGreedyCover(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    MinimalCover cover = new MinimalCover();
    List<Interval> copies = new ArrayList<>();
    cover.add(0, 1, -7);
    int end = 1;
    while (end < 300) {
      int start = Math.max(1, end - random.nextInt(12));
      end += 1 + random.nextInt(6);
      copies.add(new Interval(start, end));
      cover.add(start, end, 1);
    }
    int fewest = 1;
    for (int covered = 1; covered < end; fewest++) {
      int from = covered;
      covered =
          copies.stream().filter(c -> c.start <= from).mapToInt(Interval::end).max().orElse(0);
    }
    Recorder phrases = new Recorder();
    cover.passOn(new Trimmer(phrases), 0);
    assertThat(phrases.decode()).hasSize(end).containsOnly(7);
    assertThat(phrases.phrases).hasSize(fewest);
  }
}
