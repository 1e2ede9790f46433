package org.relz.experiments.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * How a series is drawn, in a panel and in the legend. There are 14 colours and 9 markers. These
 * numbers have no common factor, so the first 126 looks differ in colour or in marker.
 */
record LineStyle(Color colour, Marker marker, BasicStroke stroke) {
  static final int MARKER_SIZE = 8;

  // The first eight are after Okabe and Ito's palette, which stays distinct under the common kinds
  // of colour blindness.
  private static final int[] COLOURS = {
    0x009E73, 0x0072B2, 0xD55E00, 0x000000, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x999999, 0x6A2FBE,
    0x7A4A12, 0xF01EDC, 0x84C400, 0xB00020, 0x00C8BE
  };
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.SQUARE,
          SeriesMarkers.CIRCLE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN,
          new PointMarker(PointMarker.Kind.HOLLOW_CIRCLE),
          new PointMarker(PointMarker.Kind.HOLLOW_SQUARE),
          new PointMarker(PointMarker.Kind.HOLLOW_DIAMOND),
          new PointMarker(PointMarker.Kind.HOLLOW_TRIANGLE));

  static LineStyle of(Figure.Series series) {
    return new LineStyle(
        new Color(COLOURS[series.look() % COLOURS.length]),
        MARKERS.get(series.look() % MARKERS.size()),
        stroke(series.dashed()));
  }

  /** Returns the style of a point that ran out of time, and of the line that leads to it. */
  static LineStyle ofTimeOut(Color colour) {
    return new LineStyle(colour, new PointMarker(PointMarker.Kind.CROSS), stroke(true));
  }

  private static BasicStroke stroke(boolean dashed) {
    float[] dashes = dashed ? new float[] {5, 4} : null;
    return new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
