/**
 * The commands for {@code .relz} files. Read {@code Archiver} first for {@code compress} and {@code
 * decompress}, which behave like gzip; {@code NewMembers} for {@code create} and {@code append};
 * and {@link org.relz.cli.archive.ExtractCommand} for {@code extract} and {@code list}, which
 * behave like {@code samtools faidx}. The package may use {@code cli.io}, the frontend module and
 * the libraries.
 *
 * <p>A <i>container</i> is a {@code .relz} file. A <i>record</i> is one named sequence of a FASTA
 * text, and a <i>region</i> is a range of its bases.
 */
package org.relz.cli.archive;
