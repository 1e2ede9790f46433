package org.relz.experiments.plots;

/** What a figure is drawn for. */
public enum Style {
  /** With its title and its caption. */
  SCREEN(12, 1),
  /** With letters of 7 to 8 points. The title and the caption are left to LaTeX. */
  PAPER(6, 0.6);

  /** The space that a panel leaves free to its right and below it, in units of the canvas. */
  final int gap;

  /** The points of a PDF file for each unit. */
  final double points;

  Style(int gap, double points) {
    this.gap = gap;
    this.points = points;
  }
}
