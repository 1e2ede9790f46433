/**
 * Finds the parsers and compressors that a user can choose, and sets their options. Read {@link
 * org.relz.frontend.algorithms.Algorithms} first. The package may use {@code input}, {@code files},
 * and the public API of the parsers and the codec.
 *
 * <p>A <i>provider</i> is a class that a jar names in {@code META-INF/services} for {@link
 * java.util.ServiceLoader}. The <i>built-in</i> algorithms are the providers on the class path. A
 * <i>plug-in</i> is a jar of providers that the user gives with {@code --plugin}.
 */
package org.relz.frontend.algorithms;
