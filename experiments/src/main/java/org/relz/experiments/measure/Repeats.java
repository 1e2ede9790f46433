package org.relz.experiments.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.util.ListStatistics;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;

/**
 * How often a timed job is run. Each run is a process of its own, whether the job is a Java
 * algorithm's or a program's.
 *
 * @param ofShortJob the runs of a job whose first run takes less than a minute
 * @param ofLongJob the runs of any other job
 */
public record Repeats(int ofShortJob, int ofLongJob) {
  public static final Repeats ONCE = always(1);

  private static final double SHORT_JOB_SECONDS = 60;
  private static final double CONFIDENCE = 0.95;

  /** One run of a job. The counts are taken from the first, so no other needs to be verified. */
  public interface SingleRun {
    Measurement take(boolean isFirst) throws IOException;
  }

  public static Repeats always(int times) {
    return new Repeats(times, times);
  }

  /** Returns the first run with the times and peaks of all, or else the first run that failed. */
  public Measurement measure(SingleRun job) throws IOException {
    List<Row> runs = new ArrayList<>();
    Measurement first = job.take(true);
    int times = first.value("seconds") < SHORT_JOB_SECONDS ? ofShortJob : ofLongJob;
    for (Measurement run = first; ; run = job.take(false)) {
      if (!run.status().finished()) {
        return run;
      }
      runs.add(run.row());
      if (runs.size() == times) {
        return first.with(summary(Table.of(runs)));
      }
    }
  }

  private static Row summary(Table runs) {
    Row summary = times(runs, "").with(times(runs, "restore_"));
    for (String peak : ProcessMonitor.PEAKS) {
      summary = summary.withWhole(peak, runs.spread(run -> run.numberIfPresent(peak)).greatest());
    }
    Spread anonymous = runs.spread(run -> run.numberIfPresent("peak_bytes"));
    return summary
        .withWhole("peak_bytes_median", anonymous.median())
        .withWhole("peak_bytes_min", anonymous.least())
        .withWhole("peak_bytes_max", anonymous.greatest());
  }

  /** Returns the mean time, half its confidence interval, its spread and the number of runs. */
  private static Row times(Table runs, String direction) {
    String column = direction + "seconds";
    double[] seconds =
        runs.rows().stream().mapToDouble(run -> run.numberIfPresent(column)).toArray();
    if (Double.isNaN(seconds[0])) {
      return Row.empty();
    }
    ListStatistics statistics = new ListStatistics(seconds);
    return Spread.of(DoubleStream.of(seconds))
        .cells(column)
        .with(column, statistics.getMean())
        .with(column + "_error", statistics.getMeanErrorAt(CONFIDENCE))
        .with(direction + "shots", seconds.length);
  }
}
