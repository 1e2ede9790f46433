/**
 * How the commands of {@code relz} open their inputs and outputs. Read {@link
 * org.relz.cli.io.Input} first, and then {@link org.relz.cli.io.OutputOptions}, which holds the
 * rules that keep a user's files safe. The package may use the frontend module and the parsers, but
 * no command.
 *
 * <p>A <i>stream</i> is an input that can be read only once, front to back: standard input, a pipe
 * or a device. To <i>commit</i> an output file is to give it its name, which happens only when it
 * is complete.
 */
package org.relz.cli.io;
