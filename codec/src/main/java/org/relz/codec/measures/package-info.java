/**
 * The computations behind {@link org.relz.codec.Measures}, which is the file to read first. {@link
 * org.relz.codec.measures.ScannedText} finds n and σ, {@link org.relz.codec.measures.BwtRuns} finds
 * r, and {@link org.relz.codec.measures.SubstringComplexity} finds δ. The package uses only the
 * parsers module.
 *
 * <p>The <i>rank</i> of a suffix is its index in the suffix array. Its <i>predecessor</i> is the
 * suffix whose rank is one less, and its <i>LCP value</i> is the length of the longest prefix that
 * it shares with its predecessor, or 0 if it has none.
 */
package org.relz.codec.measures;
