package org.relz.experiments.external;

import java.util.OptionalLong;
import org.relz.experiments.run.Status;

/**
 * What one run of a program gave.
 *
 * @param detail why the status is not OK
 * @param bytes the size of the output
 * @param seconds the wall time of the process; NaN if it did not finish
 * @param restoreSeconds the same for restoring the text
 */
public record Outcome(
    Status status,
    String detail,
    OptionalLong phrases,
    OptionalLong bytes,
    double seconds,
    double restoreSeconds) {

  static Outcome failure(Status status, String detail) {
    return new Outcome(
        status, detail, OptionalLong.empty(), OptionalLong.empty(), Double.NaN, Double.NaN);
  }
}
