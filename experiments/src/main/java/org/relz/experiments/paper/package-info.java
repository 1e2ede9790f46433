/**
 * The experiments of the paper, and some of our own. {@link org.relz.experiments.paper.Experiments}
 * lists them all. Read {@code Sampling} first, which is the shortest, and then {@code Compression},
 * which also tests a claim.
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
 * <p>An experiment gets its {@code Subject}s from the {@code Run}, and chooses among them by what
 * they can do. Where the paper is about ReLZ itself, it asks for a {@code Stage}. Claims name the
 * rivals that the paper names.
 *
 * <p>This package may use every other package of the module except {@code report}, {@code
 * regression} and {@code bench}.
 */
package org.relz.experiments.paper;
