/**
 * {@code lz-end}: the greedy LZ-End parse of Kreft and Navarro, by two algorithms of Kempa and
 * Kosolobov. Read {@link org.relz.baselines.lzend.LzEnd} first, then {@code InMemoryParser}, then
 * {@code CompressedParser}. The package may use the library's public classes and its packages
 * {@code io}, {@code run} and {@code suffix}.
 *
 * <p>An LZ-End <i>phrase</i> is a <i>copied part</i>, which may be empty, and one last symbol. The
 * copied part also occurs just before the end of an earlier phrase, which is called the phrase's
 * <i>source</i>. A phrase <i>ends with</i> a string if the text up to the phrase's end does; the
 * string may be longer than the phrase.
 *
 * <p>Both algorithms read the text a symbol at a time, and keep the greedy parse of the text so
 * far. One more symbol changes that parse in the first of these ways that is possible:
 *
 * <ol>
 *   <li><i>Merge</i>: if an earlier phrase ends with the last two phrases, they become the copied
 *       part of one phrase.
 *   <li><i>Extend</i>: if an earlier phrase ends with the last phrase, that becomes a copied part.
 *   <li><i>Begin</i>: the symbol is a phrase by itself.
 * </ol>
 *
 * <p>In compressed space no phrase may be longer than the <i>cap</i>, the paper's ℓ. A phrase that
 * started more than a cap ago can no longer be merged, and is called <i>final</i>.
 */
package org.relz.baselines.lzend;
