package org.relz.parsers.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GramTableTest {
  private static long lookUp(GramTable table, byte[] text, int k, int offset, long address) {
    long[] found = new long[1];
    table.lookUp(text, k, 1, new long[] {GramIndexer.query(offset, address)}, 1, found);
    return found[0];
  }

  @ParameterizedTest
  @CsvSource({"1, 24", "3, 28", "8, 29", "12, 32", "16, 33", "24, 36", "32, 24"})
  void findsAGramByItsOwnBytesAloneAlsoAfterGrowing(int k, int addressBits) {
    long addresses = 1L << addressBits;
    GramTable table = new GramTable(3 << 20, addresses);
    byte[] text = Versions.random(200, 256, new Random(k));
    System.arraycopy(text, 0, text, 50, k);
    System.arraycopy(text, 0, text, 100, k);
    text[50 + k] = (byte) ~text[k];
    text[100 + k - 1] ^= 1;
    assertThat(lookUp(table, text, k, 0, 1234)).isZero();
    assertThat(lookUp(table, text, k, 50, 2000)).isEqualTo(1234);
    table.growTo(1, addresses);
    assertThat(lookUp(table, text, k, 50, 2000)).isEqualTo(1234);
    assertThat(lookUp(table, text, k, 100, addresses - 1)).isZero();
    assertThat(lookUp(table, text, k, 100, 3000)).isEqualTo(addresses - 1);
  }

  @ParameterizedTest
  @CsvSource({"26, 900000", "26, 1500000", "34, 900000", "34, 1500000"})
  void growingLosesOnlyEntriesThatShareASlot(int addressBits, int cells) {
    GramTable table = new GramTable(4L * cells, 1L << addressBits);
    table.growTo(1 << 17, 1);
    byte[] text = Versions.random(2100, 256, new Random(1));
    for (int offset = 0; offset < 2000; offset++) {
      lookUp(table, text, 8, offset, offset + 1L);
    }
    table.growTo(Long.MAX_VALUE, 1);
    int kept = 0;
    for (int offset = 0; offset < 2000; offset++) {
      kept += lookUp(table, text, 8, offset, 9999) == offset + 1L ? 1 : 0;
    }
    assertThat(kept).isGreaterThan(1940);
  }
}
