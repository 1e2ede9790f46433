package org.relz.experiments.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * How a series is drawn, in a panel and in the legend. There are 14 colours and 15 markers, so the
 * first 15 looks can be told apart in black and white. The two numbers have no common factor, so
 * the first 210 looks differ in colour or in marker.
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
          new PointMarker(PointMarker.Kind.HOLLOW_TRIANGLE),
          new PointMarker(PointMarker.Kind.CROSS),
          new PointMarker(PointMarker.Kind.PLUS),
          new PointMarker(PointMarker.Kind.HOLLOW_TRIANGLE_DOWN),
          new PointMarker(PointMarker.Kind.HOURGLASS),
          new PointMarker(PointMarker.Kind.HOLLOW_TRIANGLE_RIGHT),
          new PointMarker(PointMarker.Kind.BOW_TIE));

  private static final List<float[]> DASHES =
      List.of(
          new float[] {6, 4},
          new float[] {1.8f, 2.5f},
          new float[] {8, 2.5f, 1.8f, 2.5f},
          new float[] {12, 4},
          new float[] {6, 2, 1.8f, 2, 1.8f, 2});

  static LineStyle of(Figure.Series series) {
    return new LineStyle(
        new Color(COLOURS[series.look() % COLOURS.length]),
        MARKERS.get(series.look() % MARKERS.size()),
        stroke(series.dashes()));
  }

  static BasicStroke stroke(int pattern) {
    float[] dashes = pattern == 0 ? null : DASHES.get((pattern - 1) % DASHES.size());
    return new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
