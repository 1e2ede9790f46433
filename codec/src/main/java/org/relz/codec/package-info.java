/**
 * The public API for compressing a text, and for measuring how well it or its parse compresses.
 * Read {@link org.relz.codec.Container} first.
 *
 * <ul>
 *   <li>{@link org.relz.codec.Container} writes and restores {@code .relz} files, and {@link
 *       org.relz.codec.ContainerReader} reads parts of one. {@link org.relz.codec.Compressor} is
 *       the interface that our compressors and other people's implement.
 *   <li>{@link org.relz.codec.Entropy} computes the empirical entropies H_k, and {@code Measures}
 *       the measures of repetitiveness.
 *   <li>{@link org.relz.codec.PhraseEncoder} writes a parse in an {@link org.relz.codec.EliasCode},
 *       and {@link org.relz.codec.Sources} chooses which occurrence each copy points to.
 * </ul>
 *
 * <p>The rules of {@link org.relz.parsers} on streams, interrupts, output files and the heap hold
 * here too.
 *
 * <p>The package may use the module {@code org.relz.parsers}, and its own subpackages. Those hold
 * the implementations, and are not API.
 */
package org.relz.codec;
