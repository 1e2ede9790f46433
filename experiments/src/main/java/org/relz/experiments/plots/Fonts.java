package org.relz.experiments.plots;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** The typeface of all figures. */
final class Fonts {
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
  static final Font PANEL_TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 13);
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private Fonts() {}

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
