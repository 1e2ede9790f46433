/**
 * The tests that every parser and every compressor must pass, ours and a plug-in's alike. A JUnit 5
 * test class extends {@link org.relz.contract.ParserContract} or {@link
 * org.relz.contract.CompressorContract} and names its algorithms.
 *
 * <p>This package is public API. It uses JUnit and the public packages of the libraries, and
 * nothing else. Read {@code ParserContract} first.
 */
@org.jspecify.annotations.NullMarked
package org.relz.contract;
