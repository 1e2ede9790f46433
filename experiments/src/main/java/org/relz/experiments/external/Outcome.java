package org.relz.experiments.external;

import java.util.OptionalLong;
import org.relz.experiments.measure.Status;

/**
 * What one run of a program gave.
 *
 * @param detail why the status is not OK
 * @param bytes the size of the output
 * @param seconds the wall time of the process; NaN if it did not finish
 * @param restoreSeconds the same for restoring the text
 * @param peakAnonymous the most anonymous memory that the command and its children had, in bytes
 * @param peakResident the same with mapped files
 */
public record Outcome(
    Status status,
    String detail,
    OptionalLong phrases,
    OptionalLong bytes,
    double seconds,
    double restoreSeconds,
    OptionalLong peakAnonymous,
    OptionalLong peakResident) {

  static Outcome failure(Status status, String detail) {
    return new Outcome(
        status,
        detail,
        OptionalLong.empty(),
        OptionalLong.empty(),
        Double.NaN,
        Double.NaN,
        OptionalLong.empty(),
        OptionalLong.empty());
  }
}
