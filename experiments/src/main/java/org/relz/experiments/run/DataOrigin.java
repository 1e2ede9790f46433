package org.relz.experiments.run;

import org.relz.datasets.Dataset;
import org.relz.datasets.Origin;
import org.relz.experiments.tables.Row;
import org.relz.frontend.input.Names;

/** Whether a dataset is real or generated, as the CSV column {@code origin} records it. */
public enum DataOrigin {
  /** Not made by one of our generators. A file that the user gives counts as real. */
  REAL,
  /** Mutated copies of a real text, which is how the paper's CereHR was made. */
  MUTATED_REAL,
  GENERATED;

  public static DataOrigin of(Dataset dataset) {
    Origin origin = dataset.source().origin();
    if (origin instanceof Origin.Derived derived) {
      return of(derived.parent());
    }
    if (origin instanceof Origin.Generated generated) {
      return generated.base().filter(base -> of(base) != GENERATED).isPresent()
          ? MUTATED_REAL
          : GENERATED;
    }
    return REAL;
  }

  /** Tells whether a row says that it was measured on real data, or on mutated copies of some. */
  public static boolean isReal(Row row) {
    String origin = row.textIfPresent("origin");
    return origin.equalsIgnoreCase(Names.of(REAL))
        || origin.equalsIgnoreCase(Names.of(MUTATED_REAL));
  }
}
