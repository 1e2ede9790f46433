/**
 * Moves bytes and phrases between memory, streams and files. It knows no parser, and uses only the
 * types of {@code org.relz.parsers}. Read {@link org.relz.parsers.io.RandomAccessText} first.
 *
 * <ul>
 *   <li>Reading a text: {@code ArrayText}, {@code FileText} and {@code StreamText} are read front
 *       to back. {@code RandomAccessText} reads any of them by position.
 *   <li>Keeping phrases: a <i>spool</i> ({@code PhraseSpool}) is a list of phrases that is written
 *       once and read later, and that moves to a temporary file when it grows.
 *   <li>Checking and decoding phrases: {@code Verifier} and {@code Decoder}. A copy may reach back
 *       any distance, so the decoder reads its own earlier output, the <i>history</i>, from a file.
 *   <li>Comparing bytes quickly: {@code Bytes}. A <i>word</i> is eight bytes in a {@code long}, the
 *       first byte lowest.
 * </ul>
 *
 * <p>A <i>mapping</i> is a file mapped into memory, which takes page cache but no heap. A
 * <i>fault</i> is a read of a mapped page that no longer exists, because the file was truncated.
 */
package org.relz.parsers.io;
