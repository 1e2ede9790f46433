package org.relz.experiments.measure;

/** How a measurement ended. A row that is not OK is marked, and the run goes on. */
public enum Status {
  OK,
  /** The program gave a count, and nothing to check it against. */
  UNCHECKED,
  MISSING,
  TIMEOUT,
  OUT_OF_MEMORY,
  /** It was not tried, since a smaller job showed that it would run out of time. */
  SKIPPED,
  FAILED,
  /** The output does not stand for the input. */
  WRONG;

  /** Tells whether there are figures. */
  public boolean finished() {
    return this == OK || this == UNCHECKED;
  }
}
