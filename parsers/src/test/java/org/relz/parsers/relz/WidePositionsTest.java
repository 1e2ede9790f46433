package org.relz.parsers.relz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WidePositionsTest {
  @Test
  void startsKeepTheirHighBits() {
    long[] positions = {0, 7, (1L << 32) - 1, 1L << 32, (5L << 32) + 3, (5L << 32) + 4, 1L << 40};
    Metatext.PositionList starts = new Metatext.PositionList(positions.length);
    Arrays.stream(positions).forEach(starts::add);
    assertThat(IntStream.range(0, positions.length).mapToLong(starts::get).toArray())
        .isEqualTo(positions);
  }

  @Test
  void pairsOfAnyLengthAreToldApart() {
    PhraseDictionary dictionary = new PhraseDictionary(1L << 44);
    Map<List<Long>, Integer> expected = new HashMap<>();
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      long source = (long) random.nextInt(8) << random.nextInt(41);
      long length = (long) random.nextInt(8) << random.nextInt(41);
      int number = expected.computeIfAbsent(List.of(source, length), pair -> expected.size());
      assertThat(dictionary.intern(dictionary.key(source, length))).isEqualTo(number);
    }
  }
}
