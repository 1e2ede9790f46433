package org.relz.experiments.run;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.frontend.input.Sizes;

/**
 * How large the experiments are on a suite.
 *
 * @param timedSize how much of a dataset the timed experiments read
 * @param rivalLimit how long a parser may take in a comparison, where slow ones are expected
 * @param limit how long any other job may take
 */
public record Scale(Size size, long timedSize, Duration rivalLimit, Duration limit) {
  public enum Size {
    SMALL,
    STANDARD,
    /** The paper's own reference sizes and budgets. */
    PAPER
  }

  // Elsewhere a size is the same share of the data as the paper's is of so many bytes.
  private static final long MEDIUM = 200_000_000L;
  private static final long LARGE = 8_000_000_000L;
  private static final long PAPER_BUDGET = 4_000_000_000L;
  private static final long LEAST_BUDGET = 16 * Sizes.MIB;
  private static final Duration WEEK = Duration.ofDays(7);

  public static Scale of(String suite) {
    return switch (suite) {
      case "quick" ->
          new Scale(Size.SMALL, 8 * Sizes.MIB, Duration.ofSeconds(5), Duration.ofMinutes(5));
      case "standard" ->
          new Scale(Size.STANDARD, 64 * Sizes.MIB, Duration.ofSeconds(40), Duration.ofHours(1));
      case "paper" -> new Scale(Size.PAPER, Long.MAX_VALUE, Duration.ofDays(1), WEEK);
      default -> new Scale(Size.SMALL, Long.MAX_VALUE, Duration.ofMinutes(10), WEEK);
    };
  }

  public Scale withTimedSize(long bytes) {
    return new Scale(size, bytes, rivalLimit, limit);
  }

  public Scale withLimit(Duration each) {
    return new Scale(size, timedSize, each, each);
  }

  /** Returns how long a job may take and still be timed several times. */
  public Duration patience() {
    return Collections.min(List.of(Duration.ofSeconds(10), rivalLimit.dividedBy(2)));
  }

  /** Returns the counterpart of a size that the paper uses on its medium collections. */
  public long likeMedium(long paperBytes, long n) {
    return scaled(paperBytes, n, MEDIUM);
  }

  /** Returns the counterpart of a size that the paper uses on its large collections. */
  public long likeLarge(long paperBytes, long n) {
    return scaled(paperBytes, n, LARGE);
  }

  /** Returns the working memory that the timed experiments allow on a dataset. */
  public long budget(DatasetFile data) {
    return Math.max(LEAST_BUDGET, likeLarge(PAPER_BUDGET, timed(data)));
  }

  /** Returns how much of a dataset the timed experiments read. */
  public long timed(DatasetFile data) {
    return Math.min(timedSize, data.size());
  }

  /** Chooses among the parameters of a generated text. */
  public <T> T choose(T small, T standard, T paper) {
    return switch (size) {
      case SMALL -> small;
      case STANDARD -> standard;
      case PAPER -> paper;
    };
  }

  private long scaled(long paperBytes, long n, long of) {
    return size == Size.PAPER ? paperBytes : Math.max(1, Math.round((double) paperBytes * n / of));
  }
}
