package org.relz.experiments.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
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
          new Outline(new Ellipse2D.Double(-4, -4, 8, 8), 1.6f),
          hollow(-4, -4, 4, -4, 4, 4, -4, 4), // square
          hollow(0, -5, 5, 0, 0, 5, -5, 0), // diamond
          hollow(0, -5, 5, 4, -5, 4), // triangle, pointing up
          new Outline(polygon(0, 0, -4, -4, 4, 4, 0, 0, -4, 4, 4, -4), 2.2f), // cross
          new Outline(polygon(0, 0, -5, 0, 5, 0, 0, 0, 0, -5, 0, 5), 2.2f), // plus
          hollow(0, 5, 5, -4, -5, -4), // triangle, pointing down
          hollow(-4, -5, 4, -5, -4, 5, 4, 5), // hourglass
          hollow(5, 0, -4, 5, -4, -5), // triangle, pointing right
          hollow(-5, -4, -5, 4, 5, -4, 5, 4)); // bow tie

  private static final List<float[]> DASHES =
      List.of(
          new float[] {6, 4},
          new float[] {1.8f, 2.5f},
          new float[] {8, 2.5f, 1.8f, 2.5f},
          new float[] {12, 4},
          new float[] {6, 2, 1.8f, 2, 1.8f, 2});

  /** The number of patterns of a line, the solid one included. */
  static final int PATTERNS = 1 + DASHES.size();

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

  private static Marker hollow(int... corners) {
    return new Outline(polygon(corners), 1.6f);
  }

  /** The corners are pairs of offsets from the marker's centre: x, y, x, y and so on. */
  private static Shape polygon(int... corners) {
    Polygon polygon = new Polygon();
    for (int i = 0; i < corners.length; i += 2) {
      polygon.addPoint(corners[i], corners[i + 1]);
    }
    return polygon;
  }

  /** A marker that is white inside. XChart has only filled ones. */
  private static final class Outline extends Marker {
    private final Shape shape;
    private final BasicStroke pen;

    Outline(Shape shape, float width) {
      this.shape = shape;
      pen = new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    @Override
    public void paint(Graphics2D canvas, double x, double y, int size) {
      Shape placed = AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
      Color colour = canvas.getColor();
      canvas.setColor(Color.WHITE);
      canvas.fill(placed);
      canvas.setColor(colour);
      canvas.setStroke(pen);
      canvas.draw(placed);
    }
  }
}
