package org.relz.parsers.suffix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.relz.parsers.run.Workers;

class RepeatedNamesTest {
  /** Returns each name once, in random order, and then short pieces repeated at random places. */
  private static Symbols mostlyUnique(int names, int pieces, long seed) {
    Random random = new Random(seed);
    List<Integer> text = new ArrayList<>(IntStream.range(0, names).boxed().toList());
    Collections.shuffle(text, random);
    for (int piece = 0; piece < pieces; piece++) {
      int from = random.nextInt(text.size());
      int to = Math.min(text.size(), from + 1 + random.nextInt(6));
      text.addAll(random.nextInt(text.size() + 1), List.copyOf(text.subList(from, to)));
    }
    return Symbols.of(text.stream().mapToInt(Integer::intValue).toArray(), 0, text.size(), names);
  }

  @Property(seed = "1", tries = 200)
  void sortingTheShortenedStringGivesTheSuffixArrayOfTheWhole(
      @ForAll @IntRange(min = 4, max = 20_000) int names, @ForAll long seed) throws IOException {
    Symbols text = mostlyUnique(names, names / 20, seed);
    try (Workers workers = new Workers(3)) {
      RepeatedNames repeated = RepeatedNames.of(text, Integer.MAX_VALUE).orElseThrow();
      int[] sa = new int[text.length()];
      repeated.expand(SuffixSorter.sort(repeated.shorten(workers), workers), sa, workers);
      SortingInPartsTest.assertIsSuffixArray(text, sa);
    }
  }

  @Test
  void declinesIfLittleIsSavedOrTheSpaceIsShort() {
    assertThat(RepeatedNames.of(mostlyUnique(1000, 600, 1), Integer.MAX_VALUE)).isEmpty();
    assertThat(RepeatedNames.of(mostlyUnique(1000, 50, 1), 1500)).isEmpty();
  }
}
