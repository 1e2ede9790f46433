package org.relz.parsers.suffix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.relz.parsers.run.Workers;

class MinimaTest {
  @Property(seed = "1", tries = 100)
  void findsWhatAScanFinds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40_000) int size)
      throws IOException {
    Random random = new Random(seed);
    int[] values = random.ints(size, 0, size).toArray();
    try (Workers workers = new Workers(2)) {
      Minima minima = new Minima(values, workers);
      for (int query = 0; query < 50; query++) {
        int index = random.nextInt(size);
        int bound = random.nextInt(size) >> random.nextInt(16);
        assertThat(minima.previousBelow(index, bound))
            .isEqualTo(IntStream.range(0, index).filter(i -> values[i] < bound).max().orElse(-1));
        assertThat(minima.nextBelow(index, bound))
            .isEqualTo(
                IntStream.range(index + 1, size).filter(i -> values[i] < bound).min().orElse(-1));
        int end = index + (random.nextInt(size - index + 1) >> random.nextInt(8));
        assertThat(minima.noneBelow(index, end, bound))
            .isEqualTo(IntStream.range(index, end).allMatch(i -> values[i] >= bound));
      }
    }
  }
}
