/**
 * The report of a suite, as Markdown and as one HTML page. Read {@link
 * org.relz.experiments.report.Report} first.
 *
 * <p>The report is computed from CSV files alone. Each experiment has two: its <em>results</em>,
 * with a row for each measurement, and its <em>provenance</em> ({@code NAME.run.csv}), with a row
 * for each dataset that says what the data was and which code and machine measured it. Files of the
 * first release lack some columns, and the report says less about them.
 *
 * <p>{@link org.relz.experiments.report.OwnQuestion} makes a figure or a table of the columns that
 * a user names.
 *
 * <p>This package may use {@code paper}, {@code run}, {@code plots}, {@code tables} and {@code
 * frontend}. Only the commands use it.
 */
package org.relz.experiments.report;
