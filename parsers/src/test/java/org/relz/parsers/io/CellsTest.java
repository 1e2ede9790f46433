package org.relz.parsers.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 16, 64})
  void cellsAreAnArrayAcrossTheHeapAndTheFile(int bits, @TempDir Path temp) throws IOException {
    SplittableRandom random = new SplittableRandom(bits);
    long[] expected = new long[2_500_000];
    try (Cells cells = new Cells(7, bits, 300_000, temp)) {
      assertThat(cells.add(100_000)).isEqualTo(7);
      assertThat(cells.add(expected.length - 100_007)).isEqualTo(100_007);
      for (int i = 0; i < 500_000; i++) {
        int index = random.nextInt(expected.length);
        expected[index] = random.nextLong() >>> (Long.SIZE - bits);
        cells.set(index, expected[index]);
      }
      long[] actual = new long[expected.length];
      Arrays.setAll(actual, cells::get);
      assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
    }
  }
}
