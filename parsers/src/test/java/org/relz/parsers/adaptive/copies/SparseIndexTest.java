package org.relz.parsers.adaptive.copies;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SparseIndexTest {
  private static final int CELL = 512;

  @Property(seed = "1", tries = 25)
  void keepsTheFirstKeyOfEverySampledCellAndNoOther(
      @ForAll @IntRange(min = 1000, max = 400_000) int memory,
      @ForAll @IntRange(min = 1, max = 60_000) int cells) {
    SparseIndex index = new SparseIndex(memory);
    long end = (long) cells * CELL;
    for (long position = 0; position < end; position += CELL / 2) {
      index.getOrSample(PositionTable.mix(position + 1), position);
    }
    long spacing = index.spacingBytes();
    // The bound that the manual states: an entry takes 20 bytes of the index's memory.
    assertThat(spacing).isLessThanOrEqualTo(Math.max(CELL, 2 * end / (memory / 21)));
    int wrong = 0;
    for (long position = 0; position < end; position += CELL / 2) {
      // Asking from the last cell, which has been offered its sample, enters nothing.
      long found = index.getOrSample(PositionTable.mix(position + 1), end - 1);
      wrong += found == (position % spacing == 0 ? position : SparseIndex.ABSENT) ? 0 : 1;
    }
    assertThat(wrong).isZero();
  }
}
