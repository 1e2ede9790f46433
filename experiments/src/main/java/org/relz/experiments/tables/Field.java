package org.relz.experiments.tables;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A column of a table for people: a {@link Column} of the CSV file, or one that is computed. */
public interface Field {
  String heading();

  String cell(Row row);

  /** Tells whether a table leaves this field out if all its cells are empty. */
  default boolean isOptional() {
    return false;
  }

  static Field of(String heading, Function<Row, String> cell) {
    return new Computed(heading, cell, false);
  }

  static Field fixed(String heading, int decimals, ToDoubleFunction<Row> value) {
    return of(heading, row -> Cells.fixed(value.applyAsDouble(row), decimals));
  }

  static Field significant(String heading, ToDoubleFunction<Row> value) {
    return of(heading, row -> Cells.significant(value.applyAsDouble(row)));
  }

  /** Returns the same cells under another heading. */
  default Field headed(String heading) {
    return new Computed(heading, this::cell, isOptional());
  }

  /** A field whose cells come from a function. */
  record Computed(String heading, Function<Row, String> cells, boolean isOptional)
      implements Field {
    @Override
    public String cell(Row row) {
      return cells.apply(row);
    }
  }
}
