/**
 * Parsers and compressors that run as processes of their own, described in a YAML file.
 *
 * <p>Read {@link org.relz.experiments.external.Program} first, and then {@link
 * org.relz.experiments.external.Trial}, which runs a program once and checks its output. This
 * package uses {@code measure}, {@code variants}, {@code input} and {@code files}. It knows no
 * experiment.
 *
 * <p>A <i>placeholder</i> is a word in braces, such as {@code {input}}, that is replaced before a
 * command runs. A <i>peer</i> is a user's program whose speed is compared with one of our parsers.
 */
package org.relz.experiments.external;
