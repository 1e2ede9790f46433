/**
 * Draws figures from tables, and saves them as PNG, SVG and PDF.
 *
 * <p>Read {@link org.relz.experiments.plots.Figure} first: it is the plain description of a figure
 * that an experiment returns. {@link org.relz.experiments.plots.Curves} makes its series from rows,
 * {@link org.relz.experiments.plots.Chart} makes panels of any two columns, and {@link
 * org.relz.experiments.plots.FigureFiles} saves it. This package uses {@code tables} and the column
 * names in {@code variants}. It runs no algorithm, and draws from the rows alone.
 *
 * <p>A <i>figure</i> is a grid of <i>panels</i> under one legend. A panel is one chart, and each of
 * its <i>series</i> is one line. The <i>look</i> of a series is the number that chooses its colour
 * and its marker.
 */
package org.relz.experiments.plots;
