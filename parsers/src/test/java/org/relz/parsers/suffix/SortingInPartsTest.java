package org.relz.parsers.suffix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.relz.parsers.run.Workers;

/** Texts long enough to be cut into parts, in the shapes that lead the sorter down each path. */
class SortingInPartsTest {
  private static final int[] THREADS = {1, 2, 3, 16};

  enum Shape {
    /** Few distinct LMS substrings, so that the digest succeeds. */
    FEW_SUBSTRINGS,
    /** The same, with no LMS position in the last sixteenth of the text. */
    FLAT_END,
    /** The same, with no LMS position in the first parts. */
    FLAT_START,
    /** The digest fails, and the radix sort has even buckets. */
    RANDOM,
    /** The digest fails in the first part only. */
    RANDOM_START,
    /** The digest fails, and one bucket takes nearly all of the radix sort's space. */
    LARGE_BUCKET,
    /** The digest fails, and one bucket is too large for the radix sort. */
    HUGE_BUCKET,
    /** No LMS position at all. */
    FALLING;

    byte[] make(int n, long seed) {
      Random random = new Random(seed);
      byte[] text = new byte[n];
      for (int i = 0; i < n; i++) {
        text[i] = (byte) symbol(i, n, random);
      }
      return text;
    }

    private int symbol(int i, int n, Random random) {
      int zigzag = i % 2 * 253 + random.nextInt(3);
      return switch (this) {
        case FEW_SUBSTRINGS -> i % 12 < 9 ? i % 12 : zigzag;
        case FLAT_END -> i < n / 16 * 15 ? zigzag : 0;
        case FLAT_START -> i < n / 4 * 3 ? 0 : zigzag;
        case RANDOM -> random.nextInt(256);
        case RANDOM_START -> i < n / 4 ? random.nextInt(256) : zigzag;
        case LARGE_BUCKET -> i % 15 == 0 ? 0 : 1 + random.nextInt(255);
        case HUGE_BUCKET -> i % 4 == 0 ? 0 : 1 + random.nextInt(255);
        case FALLING -> 255 - (int) (256L * i / n);
      };
    }
  }

  private static void assertSortsOnAnyThreads(Symbols text) throws IOException {
    for (int threads : THREADS) {
      try (Workers workers = new Workers(threads)) {
        assertIsSuffixArray(text, SuffixSorter.sort(text, workers));
      }
    }
  }

  /** The definition, in linear time: neighbours are ordered by first symbol, then by the rest. */
  static void assertIsSuffixArray(Symbols text, int[] sa) {
    int n = text.length();
    int[] rankPlusOne = new int[n + 1];
    for (int rank = 0; rank < n; rank++) {
      rankPlusOne[sa[rank]] = rank + 1;
    }
    assertThat(IntStream.range(0, n).filter(i -> rankPlusOne[i] == 0).findAny()).isEmpty();
    long[] keys =
        Arrays.stream(sa).mapToLong(i -> ((long) text.at(i) << 32) | rankPlusOne[i + 1]).toArray();
    assertThat(IntStream.range(1, n).filter(rank -> keys[rank - 1] >= keys[rank]).findAny())
        .isEmpty();
  }

  private static List<Integer> lmsPositions(byte[] text) {
    boolean[] isS = new boolean[text.length];
    for (int i = text.length - 2; i >= 0; i--) {
      int order = Byte.compareUnsigned(text[i], text[i + 1]);
      isS[i] = order < 0 || (order == 0 && isS[i + 1]);
    }
    return IntStream.range(1, text.length).filter(i -> isS[i] && !isS[i - 1]).boxed().toList();
  }

  private static boolean digestSucceeds(byte[] text, int threads) throws IOException {
    int[] sa = new int[text.length];
    try (Workers workers = new Workers(threads)) {
      boolean succeeded = LmsDigest.of(text, sa, workers).isPresent();
      assertThat(succeeded || Arrays.stream(sa).allMatch(entry -> entry == 0)).isTrue();
      return succeeded;
    }
  }

  private static boolean radixSortFits(byte[] text) throws IOException {
    try (Workers workers = new Workers(3)) {
      return new LmsSorter(Symbols.of(text), new int[text.length], workers).fits(text.length / 2);
    }
  }

  /** Has few distinct LMS substrings, and the last one starts at {@code lastLms}. */
  private static byte[] zigzagThenFlat(int n, int lastLms) {
    byte[] text = Shape.FLAT_END.make(n, 1);
    Arrays.fill(text, lastLms, n, (byte) 9);
    text[lastLms - 1] = (byte) 200;
    text[n - 1] = 10;
    return text;
  }

  @Test
  void theShapesReachThePathsThatTheyAreMeantFor() throws IOException {
    int n = 40_000;
    for (int threads : THREADS) {
      assertThat(digestSucceeds(Shape.FEW_SUBSTRINGS.make(n, 1), threads)).isTrue();
      assertThat(digestSucceeds(Shape.FLAT_END.make(n, 1), threads)).isTrue();
      assertThat(digestSucceeds(Shape.FLAT_START.make(n, 1), threads)).isTrue();
      assertThat(digestSucceeds(Shape.RANDOM_START.make(n, 1), threads)).isFalse();
      assertThat(digestSucceeds(Shape.LARGE_BUCKET.make(n, 1), threads)).isFalse();
      assertThat(digestSucceeds(Shape.HUGE_BUCKET.make(n, 1), threads)).isFalse();
    }
    assertThat(radixSortFits(Shape.LARGE_BUCKET.make(n, 1))).isTrue();
    assertThat(radixSortFits(Shape.HUGE_BUCKET.make(n, 1))).isFalse();
  }

  @Property(seed = "1", tries = 40)
  void sortsBytesInParts(
      @ForAll Shape shape, @ForAll @IntRange(min = 4096, max = 70_000) int n, @ForAll long seed)
      throws IOException {
    assertSortsOnAnyThreads(Symbols.of(shape.make(n, seed)));
  }

  @Property(seed = "2", tries = 16)
  void sortsIntegersInParts(
      @ForAll Shape shape, @ForAll @IntRange(min = 4096, max = 70_000) int n, @ForAll long seed)
      throws IOException {
    byte[] bytes = shape.make(n, seed);
    int[] symbols = IntStream.range(0, n).map(i -> (bytes[i] & 0xff) * 200).toArray();
    assertSortsOnAnyThreads(Symbols.of(symbols, 0, n, 256 * 200));
  }

  @ParameterizedTest
  @EnumSource(names = {"FLAT_START", "LARGE_BUCKET", "HUGE_BUCKET"})
  void sortsATextLongEnoughForASecondThreadToReadAhead(Shape shape) throws IOException {
    assertSortsOnAnyThreads(Symbols.of(shape.make((1 << 19) + 1001, 1)));
  }

  @Test
  void theLastSubstringMayStartInAnEarlierPartThanTheLast() throws IOException {
    // With four parts the last cut is sought from 30,000 on, where there is no LMS position. The
    // last substring is just too long for the digest, so the merge gives up at its very end.
    byte[] text = zigzagThenFlat(40_000, 29_990);
    assertThat(LmsScanner.cuts(Symbols.of(text), 4)).endsWith(40_000, 40_000);
    assertSortsOnAnyThreads(Symbols.of(text));
    // Here the last part has the last substring and no other.
    assertSortsOnAnyThreads(Symbols.of(zigzagThenFlat(40_000, 30_000)));
  }

  @Test
  void partsThatFitAloneButNotTogetherFallBackToTheRadixSort() throws IOException {
    // Each of four parts has 324 distinct substrings of its own. The table of a part has room for
    // 340, and the merged table for 1,364 only if the other parts' memory is not counted.
    int n = 28_800;
    Random random = new Random(1);
    byte[] text = new byte[n];
    for (int i = 1; i < n; i += 3) {
      text[i] = (byte) (1 + 60 * (i / (n / 4)) + random.nextInt(18));
      text[i + 1] = (byte) (21 + 60 * (i / (n / 4)) + random.nextInt(18));
    }
    assertThat(digestSucceeds(text, 1)).isTrue();
    assertThat(digestSucceeds(text, 4)).isFalse();
    assertSortsOnAnyThreads(Symbols.of(text));
  }

  @Property(seed = "3", tries = 40)
  void thePartsTogetherHaveEachLmsPositionOnce(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 40_000) int n,
      @ForAll @IntRange(min = 1, max = 16) int parts) {
    byte[] text = shape.make(n, n);
    int[] cuts = LmsScanner.cuts(Symbols.of(text), parts);
    List<Integer> found = new ArrayList<>();
    for (int part = 0; part + 1 < cuts.length; part++) {
      LmsScanner lms = new LmsScanner(Symbols.of(text), cuts[part], cuts[part + 1]);
      while (lms.next()) {
        IntStream.range(0, lms.count()).map(lms::position).forEach(found::add);
      }
    }
    assertThat(found.stream().sorted().toList()).isEqualTo(lmsPositions(text));
  }
}
