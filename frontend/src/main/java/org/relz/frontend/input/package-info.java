/**
 * Reads what users type: sizes, time limits, names and text files. Read {@link
 * org.relz.frontend.input.Sizes} first, as a small example.
 *
 * <p>A bad command line is a {@link org.relz.frontend.input.UsageException} (exit status 2), and
 * bad data in a file is a {@link org.relz.frontend.input.BadInputException} or an {@link
 * java.io.IOException} (exit status 1). Their messages are shown to the user as they are.
 */
package org.relz.frontend.input;
