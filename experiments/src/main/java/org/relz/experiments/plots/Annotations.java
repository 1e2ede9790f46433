package org.relz.experiments.plots;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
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

  // The markers, and the labels so far, which further labels keep clear of.
  private final List<Rectangle2D> taken = new ArrayList<>();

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
    forEach(false, (series, point) -> taken.add(around(xOf(point), yOf(point))));
    paintLimits();
    forEach(
        false,
        (series, point) ->
            label(point.label(), xOf(point), yOf(point), LineStyle.of(series).colour().darker()));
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
      canvas.setColor(Color.BLACK);
      canvas.draw(new Line2D.Double(area.left, at, area.right, at));
      label(limit.label(), area.left, at, Color.BLACK);
    }
    for (Figure.Limit limit : panel.x().limits()) {
      double at = x.applyAsDouble(limit.value());
      canvas.setColor(Color.BLACK);
      canvas.draw(new Line2D.Double(at, area.top, at, area.bottom));
      label(limit.label(), at, area.top, Color.BLACK);
    }
  }

  /** Writes a text at that corner of a place where it covers the least. */
  private void label(String text, double atX, double atY, Color colour) {
    if (text.isEmpty()) {
      return;
    }
    int width = Fonts.width(text, FONT);
    List<Rectangle2D> corners = new ArrayList<>();
    for (double top : List.of(atY - LINE - 2, atY + 3)) {
      for (double left : List.of(atX + 4, atX - 4 - width)) {
        corners.add(new Rectangle2D.Double(left, top, width, LINE - 2));
      }
    }
    Rectangle2D best = Collections.min(corners, Comparator.comparingLong(this::clashes));
    taken.add(best);
    canvas.setColor(colour);
    canvas.drawString(text, (float) best.getX(), (float) best.getMaxY() - 1);
  }

  private long clashes(Rectangle2D box) {
    boolean inside =
        box.getX() >= area.left
            && box.getMaxX() <= area.right
            && box.getY() >= area.bandEnd
            && box.getMaxY() <= area.bottom;
    return inside ? taken.stream().filter(box::intersects).count() : Long.MAX_VALUE;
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
