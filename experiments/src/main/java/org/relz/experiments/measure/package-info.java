/**
 * Takes measurements: phrase counts, sizes, times and peak memory, each with its output checked.
 *
 * <p>Read {@link org.relz.experiments.measure.Lab} first, and then {@link
 * org.relz.experiments.measure.TaskRunner}. This package uses {@code variants}, {@code datasets},
 * {@code tables} and {@code files}. It knows no experiment, and sees an external program only as a
 * job to repeat.
 *
 * <ul>
 *   <li>A <i>task</i> describes a piece of work: an algorithm, a text and options.
 *   <li>The <i>job</i> is the part of a task that is timed and has a time limit: the parse, or one
 *       direction of a round trip. The verification of its output is not a part of the job.
 *   <li>A <i>figure</i> is one number that a task gives, under the name of its CSV column.
 *   <li>A <i>worker</i> is a JVM of its own that answers requests, so that a crash, a hang or a
 *       lack of memory ends that JVM and not the run.
 *   <li>A <i>shot</i> is JMH's word for one timed run of a job.
 *   <li>The <i>journal</i> keeps finished measurements on disk, so that a run can be resumed.
 * </ul>
 */
package org.relz.experiments.measure;
