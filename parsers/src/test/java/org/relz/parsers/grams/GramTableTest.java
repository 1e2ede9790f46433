package org.relz.parsers.grams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GramTableTest {
  private static byte[] random(int length, long seed) {
    byte[] text = new byte[length];
    new Random(seed).nextBytes(text);
    return text;
  }

  private static long findOrEnter(GramTable table, long key, long address) {
    long[] addresses = {address};
    table.findOrEnter(new long[] {key}, addresses, 1);
    return addresses[0];
  }

  private static long lookUp(GramTable table, byte[] text, int k, int offset, long address) {
    return findOrEnter(table, table.key(GramTable.hash(text, offset, k)), address);
  }

  @ParameterizedTest
  @CsvSource({"1, 24", "3, 28", "8, 29", "12, 32", "16, 33", "24, 36", "32, 24", "44, 12"})
  void findsAGramByItsOwnBytesAloneAlsoAfterGrowing(int k, int addressBits) {
    long addresses = 1L << addressBits;
    GramTable table = GramTable.growing(3 << 20, addresses);
    byte[] text = random(200, k);
    System.arraycopy(text, 0, text, 50, k);
    System.arraycopy(text, 0, text, 100, k);
    text[50 + k] = (byte) ~text[k];
    text[100 + k - 1] ^= 1;
    assertThat(lookUp(table, text, k, 0, 1234)).isZero();
    assertThat(lookUp(table, text, k, 50, 2000)).isEqualTo(1234);
    table.growTo(Long.MAX_VALUE);
    assertThat(lookUp(table, text, k, 50, 2000)).isEqualTo(1234);
    assertThat(lookUp(table, text, k, 100, addresses - 1)).isZero();
    assertThat(lookUp(table, text, k, 100, 3000)).isEqualTo(addresses - 1);
  }

  @Test
  void everyByteOfAGramOfUpTo24BytesChangesItsHash() {
    byte[] text = random(24, 1);
    for (int k = 1; k <= 24; k++) {
      for (int i = 0; i < k; i++) {
        byte[] other = text.clone();
        other[i] ^= 1;
        assertThat(GramTable.hash(other, 0, k) >>> 32)
            .isNotEqualTo(GramTable.hash(text, 0, k) >>> 32);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"26, 900000", "26, 1500000", "34, 900000", "34, 1500000"})
  void growingLosesOnlyEntriesThatShareASlot(int addressBits, int cells) {
    GramTable table = GramTable.growing(4L * cells, 1L << addressBits);
    table.growTo(1 << 17);
    byte[] text = random(2100, 1);
    for (int offset = 0; offset < 2000; offset++) {
      lookUp(table, text, 8, offset, offset + 1L);
    }
    table.growTo(Long.MAX_VALUE);
    int kept = 0;
    for (int offset = 0; offset < 2000; offset++) {
      kept += lookUp(table, text, 8, offset, 9999) == offset + 1L ? 1 : 0;
    }
    assertThat(kept).isGreaterThan(1940);
  }

  @Test
  void aTableThatStopsGrowingKeepsItsKeysAndGivesUpTheRestOfItsMemory() {
    GramTable table = GramTable.growing(4 << 20, 1 << 28);
    long key = table.key(-1);
    assertThat(table.stopGrowing()).isBetween(3L << 20, 4L << 20);
    table.growTo(Long.MAX_VALUE);
    assertThat(table.key(-1)).isEqualTo(key);
    assertThat(table.stopGrowing()).isZero();
  }

  @Test
  void partsDoNotShareEntriesAndFindEntersNothing() {
    GramTable table = GramTable.inParts(2, 400, 1000);
    long[] keys = {table.key(-1, 0), table.key(-1, 1), table.key(0, 1)};
    long[] found = new long[3];
    findOrEnter(table, keys[0], 999);
    findOrEnter(table, keys[2], 7);
    for (int time = 0; time < 2; time++) {
      table.find(keys, found, 3);
      assertThat(found).containsExactly(999, 0, 7);
    }
  }
}
