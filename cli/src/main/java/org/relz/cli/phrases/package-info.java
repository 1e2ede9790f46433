/**
 * The commands that write or read phrase files: {@code parse}, {@code verify}, {@code decode} and
 * {@code bits}. Read {@link org.relz.cli.phrases.ParseCommand} first. The package may use {@code
 * cli.io}, the frontend module and the libraries.
 *
 * <p>A parse can have one of two kinds of reference that are not a part of its text:
 *
 * <ul>
 *   <li>An <i>external reference</i> ({@code --reference random} or {@code prune}) is sampled from
 *       the text. The phrases spell it before the text, so a reader needs only its length.
 *   <li>A <i>reference file</i> ({@code --reference-file}) is the user's own. The phrases copy from
 *       it but do not spell it, so a reader needs the file.
 * </ul>
 *
 * <p>The <i>note</i> is the file {@code PHRASES.reference}, which says which of the two applies.
 */
package org.relz.cli.phrases;
