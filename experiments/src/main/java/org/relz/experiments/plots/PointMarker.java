package org.relz.experiments.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.knowm.xchart.style.markers.Marker;

/** A marker of a kind that XChart lacks: a hollow shape, or a cross. */
final class PointMarker extends Marker {
  enum Kind {
    HOLLOW_CIRCLE,
    HOLLOW_SQUARE,
    HOLLOW_DIAMOND,
    HOLLOW_TRIANGLE,
    CROSS,
    PLUS,
    HOLLOW_TRIANGLE_DOWN,
    HOURGLASS,
    HOLLOW_TRIANGLE_RIGHT,
    BOW_TIE
  }

  private final Kind kind;

  PointMarker(Kind kind) {
    this.kind = kind;
  }

  @Override
  public void paint(Graphics2D canvas, double x, double y, int size) {
    double r = size / 2.0;
    double tip = 1.3 * r;
    Shape shape =
        switch (kind) {
          case HOLLOW_CIRCLE -> new Ellipse2D.Double(x - r, y - r, size, size);
          case HOLLOW_SQUARE -> polygon(x, y, -r, -r, r, -r, r, r, -r, r);
          case HOLLOW_DIAMOND -> polygon(x, y, 0, -tip, tip, 0, 0, tip, -tip, 0);
          case HOLLOW_TRIANGLE -> polygon(x, y, 0, -tip, tip, r, -tip, r);
          case CROSS -> polygon(x, y, 0, 0, -r, -r, r, r, 0, 0, -r, r, r, -r);
          case PLUS -> polygon(x, y, 0, 0, -tip, 0, tip, 0, 0, 0, 0, -tip, 0, tip);
          case HOLLOW_TRIANGLE_DOWN -> polygon(x, y, 0, tip, tip, -r, -tip, -r);
          case HOURGLASS -> polygon(x, y, -r, -tip, r, -tip, -r, tip, r, tip);
          case HOLLOW_TRIANGLE_RIGHT -> polygon(x, y, tip, 0, -r, tip, -r, -tip);
          case BOW_TIE -> polygon(x, y, -tip, -r, -tip, r, tip, -r, tip, r);
        };
    Color colour = canvas.getColor();
    canvas.setColor(Color.WHITE);
    canvas.fill(shape);
    canvas.setColor(colour);
    float width = kind == Kind.CROSS || kind == Kind.PLUS ? 2.2f : 1.6f;
    canvas.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    canvas.draw(shape);
  }

  /** The corners are pairs of offsets from the centre: dx, dy, dx, dy and so on. */
  private static Shape polygon(double x, double y, double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + corners[0], y + corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(x + corners[i], y + corners[i + 1]);
    }
    path.closePath();
    return path;
  }
}
