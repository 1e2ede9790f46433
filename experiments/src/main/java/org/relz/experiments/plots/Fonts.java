package org.relz.experiments.plots;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/** The typeface of all figures. */
final class Fonts {
  private Fonts() {}

  static Font of(int weight, int size) {
    return new Font(Font.SANS_SERIF, weight, size);
  }

  /** Returns the width of a text, which is the same on every kind of canvas. */
  static int width(String text, Font font) {
    return (int) font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }
}
