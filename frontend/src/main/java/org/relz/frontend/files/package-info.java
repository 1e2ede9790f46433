/**
 * Writes files safely: a file appears only when it is complete, is no more readable than its
 * sources, and leaves nothing behind on Ctrl-C. Read {@link org.relz.frontend.files.PendingFile}
 * first. {@link org.relz.frontend.files.Child} runs another program, and leaves no process behind.
 * The package uses only the JDK and the parsers' {@code io} package.
 *
 * <p>To <i>commit</i> a file is to rename it from its hidden name to its <i>target</i>, the name
 * that the user asked for. The <i>sources</i> of a file are the files whose content goes into it.
 */
package org.relz.frontend.files;
