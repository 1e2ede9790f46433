package org.relz.experiments.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.RandomAccessText;

class FarCopiesTest {
  @Test
  void copiesPassExactlyIfAllEqualTheirSources() throws IOException {
    Random random = new Random(1);
    // A copy is right if its distance is a multiple of the period, and it misses the changed byte.
    byte[] bytes = new byte[400_000];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (i % 10);
    }
    bytes[390_000] = -1;
    int passed = 0;
    try (RandomAccessText text = RandomAccessText.of(Text.of(bytes), ParseOptions.defaults())) {
      for (int trial = 0; trial < 200; trial++) {
        FarCopies far = new FarCopies(text, 50_000, 3);
        boolean expected = true;
        boolean accepted = true;
        try {
          for (int copy = 0; copy < 8; copy++) {
            int start = 100 + random.nextInt(320_000);
            int source =
                start - 10 * (1 + random.nextInt(start / 10 - 1)) - random.nextInt(20) / 19;
            int length = 1 + random.nextInt(79_000);
            expected &= Arrays.equals(bytes, source, source + length, bytes, start, start + length);
            accepted &= far.isEqual(source, start, length);
          }
          far.checkBatch();
        } catch (InvalidPhrasesException e) {
          accepted = false;
        }
        assertThat(accepted).isEqualTo(expected);
        passed += accepted ? 1 : 0;
      }
    }
    assertThat(passed).isBetween(50, 190);
  }
}
