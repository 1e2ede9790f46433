/**
 * The experiment {@code low-ram}: how long a parser takes, and how much it reads from disk, when
 * the machine has less RAM than the text is long. Read {@link org.relz.experiments.ram.LowRam}
 * first.
 *
 * <p>A memory budget bounds only what a process allocates. A parser that reads its text at random
 * also relies on the page cache, which is the free RAM in which Linux keeps the files that were
 * read. To take that RAM away, a <em>ballast</em> process allocates memory and does nothing with
 * it. A <em>level</em> is the RAM that the ballast leaves for the parser and the page cache
 * together. A parse is <em>cold</em> if none of its text is in the page cache when it starts.
 *
 * <p>This package may use {@code run}, {@code measure}, {@code plots}, {@code tables}, {@code
 * datasets}, {@code files}, {@code variants} and the modules below {@code experiments}. It does not
 * use {@code paper}, which lists it.
 */
package org.relz.experiments.ram;
