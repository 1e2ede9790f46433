/**
 * {@code pfp-lz}: exact LZ through prefix-free parsing (Boucher, Gagie, Kuhnle, Langmead, Manzini
 * and Mun, 2019), as Hong, Rossi and Boucher (2023) proposed. Read {@link
 * org.relz.baselines.pfp.PfpLz} first. It may use the library's packages {@code io}, {@code run}
 * and {@code suffix}.
 *
 * <p>A <i>trigger</i> is a window of eight bytes that a hash picks. The text is cut into
 * <i>chunks</i>, each of which runs from the start of one trigger to the end of the next, so that
 * neighbours overlap by a window. The distinct chunks are the <i>words</i> of a dictionary. (The
 * papers call both of them phrases, a name that is kept here for those of LZ.)
 *
 * <p>The <i>tail</i> of a position is the rest of its chunk, and is longer than a window. Since a
 * tail ends at its first trigger, no tail is a proper prefix of another. So a match either ends
 * within the tail, where the dictionary alone can find it, or has an equal tail and goes on chunk
 * by chunk.
 */
package org.relz.baselines.pfp;
