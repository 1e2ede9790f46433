/**
 * Turns the entries of {@code datasets.yml} into checked texts on disk. Read {@link
 * org.relz.datasets.DatasetStore} first, and then {@code Assembler}. This package may use its
 * subpackages, {@code generators}, {@code input}, {@code files}, the module {@code frontend} and
 * the library. It knows nothing of experiments.
 *
 * <p>The <i>catalog</i> is the list of datasets, and a <i>suite</i> is a named group of them. The
 * <i>source</i> of a dataset is an <i>origin</i>, which yields files, and the <i>steps</i> that are
 * applied to those files: unpacking, dropping FASTA headers, and cutting to a prefix. The
 * concatenated result is the <i>finished text</i>. An entry <i>pins</i> its text by giving the size
 * and the SHA-256. A <i>local copy</i> is a user's clone or finished text that replaces the origin.
 * A <i>stand-in</i> is a dataset that takes the role of one of the paper's collections.
 *
 * <p>Bytes flow from an origin ({@code download}, {@code git}, a path or a generator) through
 * {@code unpack} and {@code text} into the cache folder. That folder holds the finished texts, and
 * the subfolders {@code downloads}, {@code maven}, {@code git} and {@code hashes}.
 */
package org.relz.datasets;
