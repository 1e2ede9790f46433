package org.relz.experiments.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Spread;

/**
 * Paints one panel. XChart draws the axes, the grid and the series. This class adds what XChart
 * lacks: a title of several lines, labels that keep clear of the series, and a band above the chart
 * for the jobs that timed out.
 */
final class PanelPainter {
  private static final Color GRID = new Color(0xE9E9E9);
  private static final Color BAND = new Color(0xEEEEEE);
  private static final int TITLE_LINE = 16;
  private static final int LINE = 14;
  private static final int GAP = 4;
  private static final int RING = 16;

  private record StyledPoint(Figure.Point point, LineStyle style) {}

  private final Figure.Panel panel;
  private final Figure figure;
  private final Graphics2D canvas;
  private final List<StyledPoint> finished = new ArrayList<>();
  private final List<StyledPoint> timeOuts = new ArrayList<>();
  private final XYChart chart = new XYChart(0, 0);

  // The inside of the chart's frame, the markers and labels there, and the lines.
  private final Rectangle2D area = new Rectangle2D.Double();
  private final List<Rectangle2D> taken = new ArrayList<>();
  private final List<Line2D> lines = new ArrayList<>();

  PanelPainter(Figure.Panel panel, Figure figure, Graphics2D canvas) {
    this.figure = figure;
    this.panel = panel;
    this.canvas = canvas;
    for (Figure.Series series : panel.series()) {
      for (Figure.Point point : series.points()) {
        if (point.isDrawn()) {
          (point.timedOut() ? timeOuts : finished)
              .add(new StyledPoint(point, LineStyle.of(series)));
        }
      }
    }
  }

  /** Returns the height of the band above a panel, which has a line for each time-out. */
  static int band(Figure.Panel panel) {
    return LINE * (int) panel.points().filter(Figure.Point::timedOut).count();
  }

  void paint(int width, int height) {
    canvas.setColor(Color.BLACK);
    canvas.setFont(Fonts.PANEL_TITLE);
    int top = 0;
    for (String line : Fonts.wrap(panel.title(), Fonts.PANEL_TITLE, width - 4 * GAP)) {
      top += TITLE_LINE;
      centre(line, width, top - GAP);
    }
    if (finished.isEmpty() && timeOuts.isEmpty()) {
      canvas.setFont(Fonts.TEXT);
      centre("no job finished", width, height / 2);
      return;
    }
    int band = band(panel);
    top += band;
    canvas.translate(0, top);
    paintChart(width, height - top);
    canvas.setFont(Fonts.LABEL);
    finished.forEach(this::paintRing);
    paintLimits();
    for (StyledPoint each : finished) {
      label(each.point.label(), List.of(place(each.point)), each.style.colour().darker());
    }
    paintTimeOuts(band);
    canvas.translate(0, -top);
  }

  private void centre(String text, int width, int baseline) {
    canvas.drawString(text, (width - Fonts.width(text, canvas.getFont())) / 2, baseline);
  }

  private void paintChart(int width, int height) {
    AxisScale x = scale(figure, panel, true);
    AxisScale y = scale(figure, panel, false);
    style(x, y, width, height);
    // This invisible line gives the axes their ranges. It also keeps the ticks on round numbers:
    // XChart would put them at the values themselves if these rose in equal steps.
    addLine(
            new double[] {x.high(), x.low(), (x.low() + x.high()) / 2},
            new double[] {y.high(), y.low(), (y.low() + y.high()) / 2})
        .setMarker(SeriesMarkers.NONE)
        .setLineStyle(SeriesLines.NONE);
    finished.forEach(this::addBars);
    panel.series().forEach(this::add);
    chart.paint(canvas, width, height);

    area.setFrameFromDiagonal(place(x.low(), y.low()), place(x.high(), y.high()));
    panel.series().forEach(this::keepClear);
  }

  /** Returns the scale of one of a panel's axes, which is of the same kind in its siblings. */
  static AxisScale scale(Figure figure, Figure.Panel panel, boolean ofX) {
    Function<Figure.Panel, Figure.Axis> axisOf = ofX ? Figure.Panel::x : Figure.Panel::y;
    Figure.Axis axis = axisOf.apply(panel);
    Function<Figure.Panel, DoubleSummaryStatistics> extent =
        each ->
            AxisScale.extent(
                axisOf.apply(each), ofX ? each.points().map(Figure.Point::x) : heights(each));
    List<DoubleSummaryStatistics> siblings =
        figure.panels().stream()
            .filter(each -> axisOf.apply(each).with(List.of()).equals(axis.with(List.of())))
            .map(extent)
            .toList();
    return AxisScale.of(axis, extent.apply(panel), AxisScale.isLogarithmic(axis, siblings));
  }

  /** Time-outs stand above the chart, so their values count only if there are no others. */
  private static Stream<Spread> heights(Figure.Panel panel) {
    boolean noneFinished = panel.points().allMatch(Figure.Point::timedOut);
    return panel.points().filter(point -> noneFinished || !point.timedOut()).map(Figure.Point::y);
  }

  private void style(AxisScale x, AxisScale y, int width, int height) {
    chart.setXAxisTitle(x.title());
    // In a low panel the axis has no room for its whole title. Its ticks still show the scale.
    boolean fits = Fonts.width(y.title(), Fonts.TEXT) <= height - 2 * TITLE_LINE;
    chart.setYAxisTitle(fits ? y.title() : panel.y().label());
    // Small fractions have the widest labels.
    double labelWidth = x.low() < 0.001 ? 52 : 36;
    chart.setCustomXAxisTickLabelsFormatter(tick -> x.label(tick, (width - 70) / labelWidth));
    chart.setCustomYAxisTickLabelsFormatter(tick -> y.label(tick, (height - 45) / 16.0));
    XYStyler style = chart.getStyler();
    style.setXAxisLogarithmic(x.logarithmic()).setXAxisLogarithmicDecadeOnly(false);
    style.setYAxisLogarithmic(y.logarithmic()).setYAxisLogarithmicDecadeOnly(false);
    style.setXAxisTickMarkSpacingHint(Math.min(70, width / 6));
    style.setYAxisTickMarkSpacingHint(Math.min(44, height / 7));
    float shrinkage =
        Math.min(1, (height - 2f * TITLE_LINE) / Fonts.width(panel.y().label(), Fonts.TEXT));
    style
        .setAxisTitleFont(Fonts.TEXT.deriveFont(shrinkage * Fonts.TEXT.getSize()))
        .setAxisTitlePadding(2 * GAP);
    style.setAxisTickLabelsFont(Fonts.LABEL).setYAxisLabelAlignment(TextAlignment.Right);
    style.setAxisTicksLineVisible(false).setPlotTicksMarksVisible(false).setPlotMargin(0);
    style.setPlotGridLinesColor(GRID).setPlotGridLinesStroke(new BasicStroke(1));
    style.setPlotContentSize(1);
    style.setChartBackgroundColor(Color.WHITE);
    style.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(GAP);
    style.setMarkerSize(LineStyle.MARKER_SIZE);
  }

  private static List<Figure.Point> finished(Figure.Series series) {
    return series.points().stream().filter(point -> point.isDrawn() && !point.timedOut()).toList();
  }

  private void add(Figure.Series series) {
    List<Figure.Point> points = finished(series);
    LineStyle style = LineStyle.of(series);
    if (!points.isEmpty()) {
      addLine(
              points.stream().mapToDouble(point -> point.x().median()).toArray(),
              points.stream().mapToDouble(point -> point.y().median()).toArray())
          .setMarker(style.marker())
          .setMarkerColor(style.colour())
          .setLineColor(style.colour())
          .setLineStyle(style.stroke());
    }
  }

  /** XChart's error bars are vertical and symmetric, so ours are short series of their own. */
  private void addBars(StyledPoint each) {
    Spread x = each.point.x();
    Spread y = each.point.y();
    if (x.least() < x.greatest() || y.least() < y.greatest()) {
      // NaN ends the horizontal bar, and the vertical one follows.
      addLine(
              new double[] {x.least(), x.greatest(), x.median(), x.median(), x.median()},
              new double[] {y.median(), y.median(), Double.NaN, y.least(), y.greatest()})
          .setMarker(SeriesMarkers.NONE)
          .setLineColor(each.style.colour())
          .setLineStyle(new BasicStroke(1));
    }
  }

  private XYSeries addLine(double[] xs, double[] ys) {
    return chart.addSeries("series " + chart.getSeriesCollection().size(), xs, ys);
  }

  /** Returns where a pair of values lies on the canvas, once the chart is painted. */
  private Point2D place(double x, double y) {
    return new Point2D.Double(chart.getScreenXFromChart(x), chart.getScreenYFromChart(y, 0));
  }

  private Point2D place(Figure.Point point) {
    return place(point.x().median(), point.y().median());
  }

  private void keepClear(Figure.Series series) {

    List<Point2D> places = finished(series).stream().map(this::place).toList();
    for (int i = 0; i < places.size(); i++) {
      Point2D at = places.get(i);
      int size =
          finished(series).get(i).mark() == Figure.Point.Mark.RING ? RING : LineStyle.MARKER_SIZE;
      taken.add(new Rectangle2D.Double(at.getX() - size / 2.0, at.getY() - size / 2.0, size, size));
      lines.add(new Line2D.Double(places.get(Math.max(0, i - 1)), at));
    }
  }

  private void paintRing(StyledPoint each) {
    if (each.point.mark() == Figure.Point.Mark.RING) {
      Point2D at = place(each.point);
      canvas.setColor(Color.DARK_GRAY);
      canvas.setStroke(new BasicStroke(1));
      canvas.draw(new Ellipse2D.Double(at.getX() - RING / 2.0, at.getY() - RING / 2.0, RING, RING));
    }
  }

  private void paintLimits() {
    for (Figure.Limit limit : panel.y().limits()) {
      double y = chart.getScreenYFromChart(limit.value(), 0);
      paintLimit(limit, new Line2D.Double(area.getMinX(), y, area.getMaxX(), y));
    }
    for (Figure.Limit limit : panel.x().limits()) {
      double x = chart.getScreenXFromChart(limit.value());
      paintLimit(limit, new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
    }
  }

  private void paintLimit(Figure.Limit limit, Line2D line) {
    canvas.setColor(Color.BLACK);
    canvas.setStroke(LineStyle.stroke(2));
    canvas.draw(line);
    lines.add(line);
    Rectangle2D bounds = line.getBounds2D();
    Point2D middle = new Point2D.Double(bounds.getCenterX(), bounds.getCenterY());
    label(limit.label(), List.of(line.getP1(), line.getP2(), middle), Color.BLACK);
  }

  /**
   * Writes a text beside one of some places, where it covers the fewest lines. It is left out if it
   * would cover a marker or another label wherever it went.
   */
  private void label(String text, List<Point2D> places, Color colour) {
    int width = Fonts.width(text, Fonts.LABEL);
    List<Rectangle2D> boxes = new ArrayList<>();
    for (Point2D place : text.isEmpty() ? List.<Point2D>of() : places) {
      for (double down : List.of(-LINE - 3.0, 6.0, -LINE - 6.0, 9.0, 1 - LINE / 2.0)) {
        for (double right : List.of(5.0, -5.0 - width, -width / 2.0, 9.0, -9.0 - width)) {
          boxes.add(
              new Rectangle2D.Double(place.getX() + right, place.getY() + down, width, LINE - 3));
        }
      }
    }
    boxes.removeIf(box -> !area.contains(box) || taken.stream().anyMatch(box::intersects));
    if (!boxes.isEmpty()) {
      Rectangle2D best = Collections.min(boxes, Comparator.comparingLong(this::covered));
      taken.add(
          new Rectangle2D.Double(
              best.getX() - GAP, best.getY(), best.getWidth() + 2 * GAP, best.getHeight()));
      canvas.setColor(colour);
      canvas.drawString(text, (float) best.getX(), (float) best.getMaxY() - 1);
    }
  }

  private long covered(Rectangle2D box) {
    return lines.stream().filter(box::intersectsLine).count();
  }

  /** Gives each time-out a line of the band, with the marker of its series and its lower bound. */
  private void paintTimeOuts(int band) {
    double top = area.getY() - band - 1;
    canvas.setColor(BAND);
    canvas.fill(new Rectangle2D.Double(area.getX(), top, area.getWidth(), band));
    for (int i = 0; i < timeOuts.size(); i++) {
      StyledPoint each = timeOuts.get(i);
      double x = chart.getScreenXFromChart(each.point.x().median());
      double y = top + (i + 0.5) * band / timeOuts.size();
      canvas.setColor(each.style.colour());
      each.style.marker().paint(canvas, x, y, LineStyle.MARKER_SIZE);
      String text = "timed out: > " + Cells.significant(each.point.y().median());
      int offset = x > area.getCenterX() ? -9 - Fonts.width(text, Fonts.LABEL) : 9;
      canvas.setColor(Color.BLACK);
      canvas.drawString(text, (float) x + offset, (float) y + GAP);
    }
  }
}
