package org.relz.experiments.measure;

import java.util.OptionalLong;
import org.relz.experiments.tables.Row;

/**
 * What one run of an external program gave.
 *
 * @param detail why the status is not OK
 * @param bytes the size of the output
 * @param bits the encoded sizes of the phrases, as {@link Probes#encodedSizes} gives them
 * @param seconds the wall time of the process; NaN if it did not finish
 * @param restoreSeconds the wall time of the command that restores the text; NaN if there is none
 * @param peakAnonymous the most anonymous memory that the command and its children had, in bytes
 * @param peakResident the most resident memory that they had, which counts mapped files too
 */
public record Outcome(
    Status status,
    String detail,
    OptionalLong phrases,
    OptionalLong bytes,
    Row bits,
    double seconds,
    double restoreSeconds,
    OptionalLong peakAnonymous,
    OptionalLong peakResident) {

  public static Outcome failure(Status status, String detail) {
    return new Outcome(
        status,
        detail,
        OptionalLong.empty(),
        OptionalLong.empty(),
        Row.empty(),
        Double.NaN,
        Double.NaN,
        OptionalLong.empty(),
        OptionalLong.empty());
  }
}
