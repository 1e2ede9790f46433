package org.relz.experiments.measure;

/** How a measurement ended. A row that is not OK is marked, and the run goes on. */
public enum Status {
  OK,
  /** An external program printed a count, but left no output to check the count against. */
  UNCHECKED,
  /** An external program could not be started. */
  MISSING,
  TIMEOUT,
  OUT_OF_MEMORY,
  /** The job was not tried, since an earlier one showed that it would run out of time. */
  SKIPPED,
  /** The job threw an exception, or its process crashed or exited with an error. */
  FAILED,
  /** The output does not decode to the text. */
  WRONG;

  /** Tells whether the job ran to its end, so that the measurement has figures. */
  public boolean finished() {
    return this == OK || this == UNCHECKED;
  }
}
