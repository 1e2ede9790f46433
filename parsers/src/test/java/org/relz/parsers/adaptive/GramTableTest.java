package org.relz.parsers.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GramTableTest {
  private static int lookUp(GramTable table, byte[] text, int k, int offset, int address) {
    int[] found = new int[1];
    table.lookUp(text, k, 1, new long[] {GramIndexer.query(offset, address, 0)}, 1, found);
    return found[0];
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8, 12, 16, 24, 32})
  void findsAGramByItsOwnBytesAloneAlsoAfterGrowing(int k) {
    GramTable table = new GramTable(1 << 22, 1 << 24);
    byte[] text = Versions.random(200, 256, new Random(k));
    System.arraycopy(text, 0, text, 50, k);
    System.arraycopy(text, 0, text, 100, k);
    text[50 + k] = (byte) ~text[k];
    text[100 + k - 1] ^= 1;
    assertThat(lookUp(table, text, k, 0, 1234)).isZero();
    assertThat(lookUp(table, text, k, 50, 2000)).isEqualTo(1234);
    table.growTo(0, 1 << 24);
    assertThat(lookUp(table, text, k, 50, 2000)).isEqualTo(1234);
    assertThat(lookUp(table, text, k, 100, (1 << 24) - 1)).isZero();
    assertThat(lookUp(table, text, k, 100, 3000)).isEqualTo((1 << 24) - 1);
  }
}
