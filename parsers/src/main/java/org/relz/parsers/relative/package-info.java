/**
 * The parts of {@link org.relz.parsers.RelativeLz}, which parses against a reference that the user
 * supplies. Read that class first. The package may use the public package, {@code io} and {@code
 * run}, and knows no particular parser.
 *
 * <p>The <i>joined text</i> is the reference followed by the text. The sources of phrases are
 * positions in the joined text.
 */
package org.relz.parsers.relative;
