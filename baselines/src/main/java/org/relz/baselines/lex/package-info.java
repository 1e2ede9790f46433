/**
 * {@code lex-parse}: the example of a bidirectional parser, whose phrases may copy from later text.
 * Start with {@link org.relz.baselines.lex.LexParse}, its one file. The package may use the
 * library's public classes and its packages {@code io}, {@code run} and {@code suffix}.
 */
package org.relz.baselines.lex;
