package org.relz.experiments.run;

/** How a measurement ended. A row that is not OK is marked, and the run goes on. */
public enum Status {
  OK,
  /** The program gave a count, and nothing to check it against. */
  UNCHECKED,
  MISSING,
  TIMEOUT,
  FAILED,
  /** The output does not stand for the input. */
  WRONG
}
