/**
 * Fetches files by HTTP, and jars through Maven, into the cache. Read {@link
 * org.relz.datasets.download.Download} first. This package may use {@code datasets.text}, {@code
 * datasets.unpack}, {@code files} and the module {@code frontend}.
 *
 * <p>The <i>partial file</i> holds the bytes of a URL that have arrived so far. To <i>resume</i> is
 * to ask for the remaining bytes with a Range header. That is safe only if the file on the server
 * is unchanged, which its <i>validator</i> shows: the ETag, or else the Last-Modified date. The
 * validator, the length and the encoding make up the file's <i>version</i>, which is saved beside
 * the partial file for later runs.
 */
package org.relz.datasets.download;
