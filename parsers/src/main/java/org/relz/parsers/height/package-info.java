/**
 * What works on any finished parse: its heights, random access to its text, and a bound on its
 * height. Read {@link org.relz.parsers.height.PhraseTable} first, then {@code TableText} for random
 * access, and {@code HeightBound} and {@code Lowering} for the bound. A bidirectional parse cannot
 * be read from left to right, so {@code Chains} checks it and finds its text and heights. The
 * package may use {@code io} and {@code run}.
 *
 * <p>A literal has the <i>height</i> 0, and so has a byte of a reference file. A copied byte has 1
 * more than its source byte, where a copy that overlaps itself reads source + (offset mod
 * distance). So the height of a byte is the number of copies that random access follows to reach
 * it. The definition is that of BAT-LZ (Lipták, Masillo and Navarro, CPM 2024) and LZHB (Bannai,
 * Funakoshi, Hendrian, Matsuda and Puglisi, ESA 2024).
 */
package org.relz.parsers.height;
