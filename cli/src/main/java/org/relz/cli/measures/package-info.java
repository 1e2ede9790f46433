/**
 * The commands that describe a text by numbers: {@code measures} and {@code entropy}. Read {@link
 * org.relz.cli.measures.MeasuresCommand} first, whose help defines the measures. The package may
 * use {@code cli.io}, the frontend module and the libraries. The computations are in the codec
 * module.
 */
package org.relz.cli.measures;
