/**
 * Tables of text cells: reading and writing them as CSV, and formatting them for people. Read
 * {@link org.relz.experiments.tables.Table} first, and then {@link
 * org.relz.experiments.tables.Csv}.
 *
 * <p>A <em>row</em> maps column names to cells, and an empty cell is a value that was not measured.
 * {@link org.relz.experiments.tables.Column} declares every column. A <em>sheet</em> is a table of
 * {@code Field}s with a caption, which is saved as Markdown and LaTeX.
 *
 * <p>Users open our CSV files in spreadsheets and save them again, so reading takes three steps
 * beyond splitting cells. {@code Header} finds the line of column names and the separator, {@code
 * Totals} drops the rows of sums that people add, and {@code PlainNumbers} rewrites numbers such as
 * {@code 1.234,5}. Whatever stays ambiguous is refused, with its line.
 *
 * <p>This package uses only {@code frontend} and Apache Commons CSV.
 */
package org.relz.experiments.tables;
