package org.relz.experiments.measure;

import java.util.List;
import java.util.OptionalLong;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;

/** How a job ended, and the figures that it gave, under the names of their CSV columns. */
public record Measurement(Row row) {
  public static Measurement of(Status status, String detail) {
    return new Measurement(Row.empty().with("status", Names.of(status)).with("detail", detail));
  }

  public static Measurement ok(Row figures) {
    return of(Status.OK, "").with(figures);
  }

  public Measurement with(Row figures) {
    return new Measurement(row.with(figures));
  }

  /** Adds the time of the decompression, and raises each peak to that of the decompression. */
  public Measurement withRestore(Row restore) {
    Row both = row.with("restore_seconds", restore.number("seconds"));
    Table directions = Table.of(List.of(row, restore));
    for (String peak : ProcessMonitor.PEAKS) {
      both = both.withWhole(peak, directions.spread(each -> each.numberIfPresent(peak)).greatest());
    }
    return new Measurement(both);
  }

  public Status status() {
    return Names.choose("status", row.text("status"), Status.values());
  }

  /** Returns a figure, or NaN if the job did not give it. */
  public double value(String name) {
    return row.numberIfPresent(name);
  }

  /** Returns a whole number, if the job gave it. */
  public OptionalLong count(String name) {
    return Double.isNaN(value(name)) ? OptionalLong.empty() : OptionalLong.of((long) value(name));
  }
}
