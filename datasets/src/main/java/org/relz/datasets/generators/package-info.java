/**
 * Generated texts: classic words, the paper's two families of bad cases, random text and mutated
 * genomes. Read {@link org.relz.datasets.generators.Recipe} first. This package may use the
 * library, the module {@code frontend} and {@code datasets.text}.
 *
 * <p>A <i>family</i> is a kind of text, a <i>recipe</i> is a family with its parameters, and a
 * <i>generator</i> writes the text of a recipe. The same recipe gives the same bytes on every
 * machine, because {@code datasets.yml} pins their hashes. In the paper's families, b is the number
 * of bits in a word, and A is the string that lists all 2^b words and serves as the reference.
 */
package org.relz.datasets.generators;
