/**
 * Prefix-free parsing (Boucher, Gagie, Kuhnle, Langmead, Manzini and Mun, 2019), which holds a
 * repetitive text in a fraction of its length, in a form whose suffixes can be sorted. The parser
 * {@code pfp-lz} and the measures r and δ build on it. Read {@link org.relz.parsers.pfp.Chunks}
 * first. The package uses {@code io}, {@code run} and {@code suffix}.
 *
 * <p>A <i>trigger</i> is a window of eight bytes that a hash picks. The text is cut into
 * <i>chunks</i>, each of which runs from the start of one trigger to the end of the next, so that
 * neighbouring chunks overlap by eight bytes. The first chunk starts with the text, and the last
 * ends with it. The distinct chunks are the <i>words</i> of a dictionary. (The papers call both
 * chunks and words phrases. Here a phrase is always an LZ phrase.)
 *
 * <p>The <i>tail</i> of a position is the rest of its chunk. Except in the last chunk, a tail ends
 * with the first trigger that it contains, so it is no proper prefix of another tail.
 */
package org.relz.parsers.pfp;
