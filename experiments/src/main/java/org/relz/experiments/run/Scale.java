package org.relz.experiments.run;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Repeats;
import org.relz.frontend.input.ReferenceSize;
import org.relz.frontend.input.Sizes;

/**
 * The sizes, budgets and time limits of the experiments on one suite. docs/experiments.md has them
 * as a table.
 *
 * @param timedSize how much of a dataset the timed experiments read
 * @param repeats how often a timed job is run for its times, unless the user says
 * @param rivalLimit how long a parser may take where it is timed against others
 * @param lowRamLimit how long it may take when RAM is taken away
 * @param limit how long any other job may take; a compressor has that long in each direction
 */
public record Scale(
    Size size,
    ReferenceSize timedSize,
    Repeats repeats,
    Duration rivalLimit,
    Duration lowRamLimit,
    Duration limit) {
  public enum Size {
    SMALL,
    STANDARD,
    /** Whole texts of gigabytes. */
    REAL,
    /** The paper's own reference sizes and budgets. */
    PAPER
  }

  /** The suites that have sizes of their own. */
  public static final List<String> SUITES = List.of("quick", "standard", "real", "paper");

  /** The memory that the paper allows the parsers of its Figure 5. */
  public static final long PAPER_BUDGET = 4_000_000_000L;

  /** Every parser of Figure 5 is tried on prefixes up to this length, however slow it is. */
  public static final long PREFIX_FOR_ALL = 400_000_000L;

  // Outside the paper suite, a size from the paper is scaled by n / MEDIUM_TEXT or n / LARGE_TEXT.
  private static final long MEDIUM_TEXT = 200_000_000L;
  private static final long LARGE_TEXT = 8_000_000_000L;
  private static final long LEAST_BUDGET = 16 * Sizes.MIB;
  private static final ReferenceSize WHOLE = ReferenceSize.parse("100%");
  private static final Repeats THRICE_IF_SHORT = new Repeats(3, 1);
  private static final Duration WEEK = Duration.ofDays(7);

  private static final long REAL_BUDGET = 256 * Sizes.MIB;
  private static final long REAL_SLOW_JOB_SIZE = 64 * Sizes.MIB;

  public static Scale of(String suite) {
    return switch (suite) {
      case "quick" ->
          of(
              Size.SMALL,
              ReferenceSize.parse("8MiB"),
              Repeats.ONCE,
              Duration.ofSeconds(5),
              Duration.ofMinutes(5));
      case "standard" ->
          of(
              Size.STANDARD,
              ReferenceSize.parse("64MiB"),
              Repeats.always(3),
              Duration.ofSeconds(40),
              Duration.ofHours(1));
      case "real" ->
          new Scale(
              Size.REAL,
              WHOLE,
              THRICE_IF_SHORT,
              Duration.ofMinutes(20),
              Duration.ofMinutes(2),
              Duration.ofHours(1));
      case "paper" -> of(Size.PAPER, WHOLE, THRICE_IF_SHORT, Duration.ofDays(1), WEEK);
      default -> of(Size.SMALL, WHOLE, Repeats.always(3), Duration.ofMinutes(10), WEEK);
    };
  }

  private static Scale of(
      Size size, ReferenceSize timedSize, Repeats repeats, Duration rivalLimit, Duration limit) {
    return new Scale(size, timedSize, repeats, rivalLimit, rivalLimit, limit);
  }

  public Scale withTimedSize(ReferenceSize part) {
    return new Scale(size, part, repeats, rivalLimit, lowRamLimit, limit);
  }

  public Scale withLimit(Duration each) {
    return new Scale(size, timedSize, repeats, each, each, each);
  }

  /** Scales a size that the paper uses on its medium collections to a text of n bytes. */
  public long likeMedium(long paperBytes, long n) {
    return scaled(paperBytes, n, MEDIUM_TEXT);
  }

  /** Scales a size that the paper uses on its large collections to a text of n bytes. */
  public long likeLarge(long paperBytes, long n) {
    return scaled(paperBytes, n, LARGE_TEXT);
  }

  /** Returns the working memory that the timed experiments allow on a dataset. */
  public long budget(DatasetFile data) {
    return size == Size.REAL
        ? REAL_BUDGET
        : Math.max(LEAST_BUDGET, likeLarge(PAPER_BUDGET, timed(data)));
  }

  /** Returns how much of a dataset the timed experiments read. */
  public long timed(DatasetFile data) {
    return Math.min(timedSize.bytes(data.size()), data.size());
  }

  /** Tells whether the timed experiments read all of every dataset. */
  boolean timesWholeTexts() {
    return timedSize.isShare() && timedSize.amount().compareTo(BigDecimal.ONE) == 0;
  }

  /** Returns the lengths of Figure 5's prefixes in ascending order, up to the timed size. */
  public List<Long> prefixes(DatasetFile data) {
    int growth = size == Size.REAL ? 8 : 4;
    int count = size == Size.SMALL ? 3 : 4;
    long longest = size == Size.REAL ? Math.min(PREFIX_FOR_ALL, timed(data)) : timed(data);
    List<Long> lengths = new ArrayList<>(List.of(longest));
    while (lengths.get(0) >= growth && lengths.size() < count) {
      lengths.add(0, lengths.get(0) / growth);
    }
    if (longest < timed(data)) {
      lengths.add(timed(data));
    }
    return lengths;
  }

  /** Tells whether to find rightmost sources on a dataset, which needs an index of all of it. */
  public boolean findsRightmostSources(DatasetFile data) {
    return !data.dataset().large() && (size != Size.REAL || data.size() <= REAL_SLOW_JOB_SIZE);
  }

  /** Returns the reference sizes of Figure 3, in tenths of the text. */
  public List<Integer> referenceTenths() {
    return size == Size.REAL
        ? List.of(1, 2, 4, 6, 8, 10)
        : IntStream.rangeClosed(1, 10).boxed().toList();
  }

  /** Chooses a parameter, such as the length of a generated text, by the size of the suite. */
  public <T> T choose(T small, T standard, T paper) {
    return switch (size) {
      case SMALL, REAL -> small;
      case STANDARD -> standard;
      case PAPER -> paper;
    };
  }

  private long scaled(long paperBytes, long n, long paperText) {
    return size == Size.PAPER
        ? paperBytes
        : Math.max(1, Math.round((double) paperBytes * n / paperText));
  }
}
