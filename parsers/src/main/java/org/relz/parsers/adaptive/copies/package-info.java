/**
 * Finds the long copies of a block, anywhere in the earlier text. Read {@link
 * org.relz.parsers.adaptive.copies.LongCopyFinder} first. The package may use {@code history},
 * {@code cover} and {@code io}. The page of {@code adaptive} has the terms that its parts share.
 *
 * <p>{@code SparseIndex} samples one window of 64 bytes in every s bytes of new text. A repeat is
 * found at any distance if its source has a sampled window outside the first 64 bytes of a block of
 * the repeat, which 3s bytes of new text ensure. The exceptions are a collision of 47-bit hashes,
 * and a sampled cell without an anchor, which for varied text has a chance of about 1 in 3,000.
 *
 * <h2>Terms</h2>
 *
 * <ul>
 *   <li>An <i>anchor</i> is a window of 32 bytes that a rolling hash has picked. Its <i>key</i> is
 *       that hash. Some anchors also have a <i>long key</i>, which is a hash of 64 bytes.
 *   <li>An <i>edit match</i> is a match too short for a long copy, whose source lies near that of
 *       the long copies around it. It is found without the table of k-grams.
 *   <li><i>Check bits</i> are bits of a key that a table keeps beside an entry, in place of the
 *       whole key, to recognise most collisions.
 * </ul>
 */
package org.relz.parsers.adaptive.copies;
