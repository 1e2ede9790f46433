package org.relz.experiments.run;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.relz.experiments.tables.Column;

/** The columns of an experiment's CSV file. A {@link Job} fills in all of the usual ones. */
public record Columns(Set<Column> all) {
  /** What every row says: the text, and how the job ended. */
  public static final Columns USUAL =
      new Columns(EnumSet.of(Column.DATASET, Column.COLLECTION, Column.N, Column.ORIGIN))
          .and(Column.STATUS, Column.DETAIL);

  /** The usual columns, and a parser's phrases beside z, with their heights. */
  public static final Columns PARSES =
      USUAL
          .and(Column.ALGORITHM, Column.ELL, Column.PHRASES, Column.OWN_PHRASES, Column.Z)
          .and(Column.HEIGHT_MAX, Column.HEIGHT_MEAN);

  public static final Columns RATIOS = PARSES.and(Column.RATIO);

  public Columns and(Column... more) {
    return and(List.of(more));
  }

  public Columns and(Collection<Column> more) {
    Set<Column> joined = EnumSet.copyOf(all);
    joined.addAll(more);
    return new Columns(joined);
  }

  /** Adds the columns of a timed job: its times and its peaks of memory and disk. */
  public Columns timed() {
    return and(EnumSet.range(Column.SECONDS, Column.TIMED_AS))
        .and(EnumSet.range(Column.PEAK_BYTES, Column.TEMP_BYTES));
  }
}
