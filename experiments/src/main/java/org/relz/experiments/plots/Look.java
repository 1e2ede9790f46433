package org.relz.experiments.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** How a series is drawn, in a chart and in the legend. */
record Look(Color colour, Marker marker, BasicStroke stroke) {
  static final int MARKER_SIZE = 8;

  // Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness.
  private static final int[] COLOURS = {
    0x009E73, 0x0072B2, 0xD55E00, 0x000000, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x999999
  };
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.SQUARE,
          SeriesMarkers.CIRCLE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN);

  static Look of(Figure.Series series) {
    return new Look(
        new Color(COLOURS[series.look() % COLOURS.length]),
        MARKERS.get(series.look() % MARKERS.size()),
        new BasicStroke(
            1.8f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            series.dashed() ? new float[] {5, 4} : null,
            0));
  }

  static Font font(int weight, int size) {
    return new Font(Font.SANS_SERIF, weight, size);
  }

  static int width(String text, Font font) {
    return (int) font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }
}
