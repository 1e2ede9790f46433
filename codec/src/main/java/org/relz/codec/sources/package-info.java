/**
 * Rewrites the sources of a parse, and counts the bits of its encoding. The <i>source</i> of a copy
 * is the earlier occurrence that it points to. A closer source has a shorter distance, which takes
 * fewer bits. Each class here is a phrase sink, and {@link org.relz.codec.Sources} is their public
 * face.
 *
 * <p>Read {@link org.relz.codec.sources.EqualPhraseSources} first. The package may use {@code
 * org.relz.parsers} with its packages {@code io}, {@code run} and {@code suffix}, and the codec's
 * public API.
 */
package org.relz.codec.sources;
