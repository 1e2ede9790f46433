/**
 * The commands for {@code .relz} files: {@code compress}, {@code decompress}, {@code list} and
 * {@code extract}. Read {@code Archiver} first for the first two, which behave like gzip, and
 * {@link org.relz.cli.archive.ExtractCommand} for the other two, which behave like {@code samtools
 * faidx}. The package may use {@code cli.io}, the frontend module and the libraries.
 *
 * <p>A <i>container</i> is a {@code .relz} file. A <i>record</i> is one named sequence of a FASTA
 * text, and a <i>region</i> is a range of its bases.
 */
package org.relz.cli.archive;
