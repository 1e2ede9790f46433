/**
 * Builds the reference of RLZ: a prefix of the text, or the RANDOM or PRUNE sample of the paper's
 * section 7.3. Read {@link org.relz.parsers.reference.ReferenceSource} first. It may use the
 * packages {@code io}, {@code run} and {@code lz}.
 *
 * <p>A sampled reference is made of <i>segments</i>, short substrings of the text of equal length.
 * The text is cut into as many <i>epochs</i> as there are segments, and each epoch gives one
 * segment. A <i>k-mer</i> is a substring of k bytes, and is <i>covered</i> once a chosen segment
 * contains it.
 */
package org.relz.parsers.reference;
