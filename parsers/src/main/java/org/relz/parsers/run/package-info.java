/**
 * The threads, the memory budget and the clean-up of one call of the library. Read {@link
 * org.relz.parsers.run.Job} first. It may use the package {@code io}.
 *
 * <ul>
 *   <li>A <i>job</i> is one call. It owns the call's threads and temporary files, and releases them
 *       however the call ends.
 *   <li>The <i>workers</i> are the job's threads, the caller's included. A <i>pipeline</i> runs
 *       tasks on them and hands on the results in order.
 *   <li>The <i>budget</i> is the heap that a job may fill. A job whose options set none
 *       <i>claims</i> a <i>share</i> of the heap from {@code HeapShares}.
 * </ul>
 */
package org.relz.parsers.run;
