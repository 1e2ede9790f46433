package org.relz.experiments.plots;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.relz.experiments.tables.Cells;

/** Writes into a painted panel: its limits, the labels of its points, and its time-outs. */
final class Annotations {
  private static final Font FONT = Fonts.of(Font.PLAIN, 12);
  private static final int LINE = 14;
  private static final int GAP = 7;
  private static final Color BAND = new Color(0xEEEEEE);

  /** The sides of the chart. The band of the time-outs reaches from its top to {@code bandEnd}. */
  record Area(double left, double right, double top, double bandEnd, double bottom) {}

  private final Figure.Panel panel;
  private final Area area;
  private final DoubleUnaryOperator x;
  private final DoubleUnaryOperator y;
  private final Graphics2D canvas;

  // What labels keep clear of.
  private final List<Rectangle2D> markers = new ArrayList<>();
  private final List<Line2D> lines = new ArrayList<>();
  private final List<Rectangle2D> labels = new ArrayList<>();

  /** {@code x} and {@code y} give the place of a value on the canvas. */
  Annotations(
      Figure.Panel panel,
      Area area,
      DoubleUnaryOperator x,
      DoubleUnaryOperator y,
      Graphics2D canvas) {
    this.panel = panel;
    this.area = area;
    this.x = x;
    this.y = y;
    this.canvas = canvas;
  }

  static int bandHeight(int timeOuts) {
    return timeOuts * LINE;
  }

  void paint() {
    canvas.setFont(FONT);
    for (Figure.Series series : panel.series()) {
      Point2D last = null;
      for (Figure.Point point : PanelPainter.drawn(series)) {
        if (!point.timedOut()) {
          Point2D place = new Point2D.Double(xOf(point), yOf(point));
          markers.add(around(place.getX(), place.getY()));
          lines.add(new Line2D.Double(last == null ? place : last, place));
          last = place;
        }
      }
    }
    paintLimits();
    forEach(
        false,
        (series, point) ->
            label(
                point.label(),
                List.of(new Point2D.Double(xOf(point), yOf(point))),
                LineStyle.of(series).colour().darker()));
    paintTimeOuts();
  }

  private void forEach(boolean timedOut, BiConsumer<Figure.Series, Figure.Point> action) {
    for (Figure.Series series : panel.series()) {
      PanelPainter.drawn(series).stream()
          .filter(point -> point.timedOut() == timedOut)
          .forEach(point -> action.accept(series, point));
    }
  }

  private double xOf(Figure.Point point) {
    return x.applyAsDouble(point.x().median());
  }

  private double yOf(Figure.Point point) {
    return y.applyAsDouble(point.y().median());
  }

  private static Rectangle2D around(double atX, double atY) {
    int size = LineStyle.MARKER_SIZE;
    return new Rectangle2D.Double(atX - size / 2.0, atY - size / 2.0, size, size);
  }

  private void paintLimits() {
    canvas.setStroke(LineStyle.stroke(2));
    for (Figure.Limit limit : panel.y().limits()) {
      double at = y.applyAsDouble(limit.value());
      drawLimit(new Line2D.Double(area.left, at, area.right, at));
      label(
          limit.label(),
          List.of(new Point2D.Double(area.left, at), new Point2D.Double(area.right, at)),
          Color.BLACK);
    }
    for (Figure.Limit limit : panel.x().limits()) {
      double at = x.applyAsDouble(limit.value());
      drawLimit(new Line2D.Double(at, area.top, at, area.bottom));
      label(
          limit.label(),
          List.of(
              new Point2D.Double(at, area.top),
              new Point2D.Double(at, (area.top + area.bottom) / 2)),
          Color.BLACK);
    }
  }

  private void drawLimit(Line2D line) {
    canvas.setColor(Color.BLACK);
    canvas.draw(line);
    lines.add(line);
  }

  /**
   * Writes a text beside one of some places, where it covers the least. It is left out if it would
   * cover another label wherever it went, since neither could then be read.
   */
  private void label(String text, List<Point2D> places, Color colour) {
    int width = Fonts.width(text, FONT);
    List<Rectangle2D> boxes = new ArrayList<>();
    for (Point2D place : text.isEmpty() ? List.<Point2D>of() : places) {
      for (double down : List.of(-LINE - 1.0, 4.0, 1 - LINE / 2.0)) {
        for (double right : List.of(5.0, -5.0 - width, -width / 2.0)) {
          boxes.add(
              new Rectangle2D.Double(place.getX() + right, place.getY() + down, width, LINE - 3));
        }
      }
    }
    boxes.removeIf(box -> !isInside(box) || labels.stream().anyMatch(box::intersects));
    if (!boxes.isEmpty()) {
      Rectangle2D best = Collections.min(boxes, Comparator.comparingLong(this::covered));
      labels.add(best);
      canvas.setColor(colour);
      canvas.drawString(text, (float) best.getX(), (float) best.getMaxY() - 1);
    }
  }

  private boolean isInside(Rectangle2D box) {
    return box.getX() >= area.left
        && box.getMaxX() <= area.right
        && box.getY() >= area.bandEnd
        && box.getMaxY() <= area.bottom;
  }

  /** A marker counts as much as three lines. */
  private long covered(Rectangle2D box) {
    return 3 * markers.stream().filter(box::intersects).count()
        + lines.stream().filter(box::intersectsLine).count();
  }

  /** Gives each time-out a line of the band, with the marker of its series and its lower bound. */
  private void paintTimeOuts() {
    List<Map.Entry<Figure.Series, Figure.Point>> timeOuts = new ArrayList<>();
    forEach(true, (series, point) -> timeOuts.add(Map.entry(series, point)));
    double line = (area.bandEnd - area.top) / Math.max(1, timeOuts.size());
    canvas.setColor(BAND);
    canvas.fill(
        new Rectangle2D.Double(
            area.left + 1, area.top + 1, area.right - area.left - 2, area.bandEnd - area.top - 1));
    for (int i = 0; i < timeOuts.size(); i++) {
      Figure.Point point = timeOuts.get(i).getValue();
      LineStyle style = LineStyle.of(timeOuts.get(i).getKey());
      double atX = xOf(point);
      double atY = area.top + (i + 0.5) * line;
      canvas.setColor(style.colour());
      style.marker().paint(canvas, atX, atY, LineStyle.MARKER_SIZE);
      String text = "timed out: > " + Cells.significant(point.y().median());
      boolean onTheLeft = atX > (area.left + area.right) / 2;
      canvas.setColor(Color.BLACK);
      canvas.drawString(
          text,
          (float) (onTheLeft ? atX - GAP - 2 - Fonts.width(text, FONT) : atX + GAP + 2),
          (float) atY + 4);
    }
  }
}
