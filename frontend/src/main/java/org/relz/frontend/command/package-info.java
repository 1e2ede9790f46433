/**
 * What {@code relz} and the Spark job share, so that both take the same options and print the same
 * progress, results and errors. Read {@link org.relz.frontend.command.Commands} first, and then
 * {@link org.relz.frontend.command.Failures}.
 *
 * <p>The package may use {@code input}, {@code files} and the parsers, but not the codec, which the
 * Spark job leaves out. It is the only one in this module that uses picocli, Gson and the progress
 * bar. The classes named {@code ...Option} or {@code ...Options} are picocli mixins: groups of
 * options that a command includes as one field.
 */
package org.relz.frontend.command;
