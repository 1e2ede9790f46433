/**
 * {@code orlbwt}: exact LZ through a run-length BWT that grows as the text is read (Bannai, Gagie
 * and I, who build on Policriti and Prezza). Read {@link org.relz.baselines.orlbwt.OnlineRlbwtLz}
 * first, then {@code OnlineParser}; {@code RunTree}, {@code Branch} and {@code Leaf} store the BWT.
 * The package may use the library's public classes and its package {@code run}.
 *
 * <p>A <i>row</i> is a proper prefix of the text read so far. Rows are sorted as they read from
 * right to left, and the BWT holds the byte that follows each row in the text: it is the BWT of the
 * reversed text. The rows that end with a given string form one range, and backward search extends
 * that string by a byte on its right.
 *
 * <p>A <i>run</i> is a sequence of neighbouring rows with the same byte in the BWT. The
 * <i>sample</i> of a row is its length, which is its suffix array entry. Only the last row of each
 * run has its sample stored. That is enough to keep track of the sample of the last row in a range,
 * which gives a phrase its source.
 */
package org.relz.baselines.orlbwt;
