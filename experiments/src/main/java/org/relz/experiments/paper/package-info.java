/**
 * The experiments of the paper, and two of our own ({@code Tradeoff} and {@code Speed}). {@link
 * org.relz.experiments.paper.Experiments} lists them all. Read {@link
 * org.relz.experiments.paper.Compression} first, with its base class {@code RoundTrips}: together
 * they are short, and have every part of an experiment.
 *
 * <p>An experiment measures into rows of a CSV file. Its figures, tables and claims are then
 * computed from those rows alone, so they can be redrawn without measuring again.
 *
 * <ul>
 *   <li>n is the length of a text, ℓ ({@code ell}) the length of the reference, and z the number of
 *       phrases of exact LZ. A parser's <em>ratio</em> is its phrases / z.
 *   <li>A <em>collection</em> is one of the paper's seven texts. A <em>dataset</em> is one of ours,
 *       and may be a <em>stand-in</em> for a collection. Both are either medium or large.
 *   <li>A <em>claim</em> is a statement of the paper. Its <em>premises</em> are the conditions
 *       under which the paper makes it, and a <em>case</em> is a group of rows that tests it.
 *   <li>A <em>budget</em> is the working memory that an algorithm is told to keep within.
 * </ul>
 *
 * <p>The algorithms come from the {@code Run}, and may be any list. What an algorithm can do is
 * read from its {@code algorithmInfo()}. Names appear only where the paper itself is about a
 * particular algorithm: in claims, and in {@code Subjects}.
 *
 * <p>This package may use every other package of the module except {@code report}, {@code
 * regression} and {@code bench}.
 */
package org.relz.experiments.paper;
