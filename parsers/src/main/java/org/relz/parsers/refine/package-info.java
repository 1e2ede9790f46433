/**
 * {@code relz-refined}: ReLZ, followed by a pass that brings its number of phrases close to z. Read
 * {@link org.relz.parsers.refine.RefinedReLz} first. The package may use the public API and the
 * packages {@code relz}, {@code rlz}, {@code cover}, {@code grams}, {@code io} and {@code run}.
 *
 * <p>The phrases of ReLZ flow through three steps:
 *
 * <ol>
 *   <li>{@code Widener} widens each copy, and drops the copies that become needless.
 *   <li>{@code BlockRefiner} parses again: {@code Indexer} fills a hash table of k-grams, and
 *       {@code Reparser} looks there for longer matches.
 *   <li>A second {@code Widener} widens the result, and {@code Trimmer} turns it into phrases.
 * </ol>
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>The package {@code cover} explains <i>interval</i> and <i>cover</i>.
 *   <li>A <i>k-gram</i> is a substring of k bytes. The table holds k-grams of a few lengths, the
 *       <i>levels</i>. A level has only the positions that are multiples of its <i>stride</i>.
 * </ul>
 */
package org.relz.parsers.refine;
