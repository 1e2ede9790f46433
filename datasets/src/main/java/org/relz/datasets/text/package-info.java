/**
 * Appends files to a dataset's text, and holds the types that all origins share. Read {@link
 * org.relz.datasets.text.TextWriter} first. This package may use the module {@code frontend}, and
 * no other package of the harness.
 *
 * <p>A file passes through {@code TextWriter}, then through {@code FastaStripper} if the source
 * asks for that, and then through {@code PrefixOutput}. Two kinds of failure are kept apart,
 * because the cache treats them differently: after a {@code BadDataException} the downloaded file
 * is deleted, and after a {@code FetchException} it is kept so that the download can be resumed.
 */
package org.relz.datasets.text;
