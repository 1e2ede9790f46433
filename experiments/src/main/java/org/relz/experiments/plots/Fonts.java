package org.relz.experiments.plots;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** The typeface of all figures. */
final class Fonts {
  private Fonts() {}

  static Font of(int weight, int size) {
    return new Font(Font.SANS_SERIF, weight, size);
  }

  /** Breaks a text between words into lines of at most a width. An empty text has no lines. */
  static List<String> wrap(String text, Font font, int width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isBlank() ? new String[0] : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word, font) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  /** Returns the width of a text, which is the same on every kind of canvas. */
  static int width(String text, Font font) {
    return (int) font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }
}
