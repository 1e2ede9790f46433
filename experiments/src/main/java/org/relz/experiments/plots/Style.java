package org.relz.experiments.plots;

/** What a figure is drawn for. Lengths are in the units of the canvas. */
public enum Style {
  /** Panels side by side, under the title and the caption. */
  SCREEN(1120, 330, 12, 1),

  /**
   * One column of a two-column page: 228 points wide, with letters of 7 to 8 points. The panels
   * stand above each other, and the title and the caption are left to LaTeX.
   */
  PAPER(380, 230, 6, 0.6);

  final int width;
  final int panelHeight;

  /** The space that a panel leaves free to its right and below it. */
  final int gap;

  /** The points of a PDF file for each unit. */
  final double points;

  Style(int width, int panelHeight, int gap, double points) {
    this.width = width;
    this.panelHeight = panelHeight;
    this.gap = gap;
    this.points = points;
  }
}
