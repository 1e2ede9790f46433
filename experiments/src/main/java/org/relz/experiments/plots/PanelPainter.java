package org.relz.experiments.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.relz.experiments.tables.Spread;

/**
 * Paints one panel with XChart.
 *
 * <p>XChart labels a logarithmic axis only at powers of ten, which would leave most of our axes
 * without a label. So XChart is given two unlabelled axes from 0 to 1, an {@link AxisScale} maps
 * each value into that range, and this class draws the grid and the tick labels itself. {@link
 * Annotations} then writes into the chart.
 */
final class PanelPainter {
  private static final Color GRID = new Color(0xE6E6E6);
  private static final Font TITLE_FONT = Fonts.of(Font.BOLD, 13);
  private static final Font AXIS_FONT = Fonts.of(Font.PLAIN, 13);
  private static final Font TICK_FONT = Fonts.of(Font.PLAIN, 12);
  private static final int TITLE_LINE = 16;

  // The least space between the vertical axis and its title, the space between an axis and a tick
  // label, and the height of the labels and the title of the horizontal axis.
  private static final int TICK_ROOM = 36;
  private static final int GAP = 4;
  private static final int FOOT = 32;

  private final Figure.Panel panel;
  private final XYChart chart;
  private final AxisScale x;
  private final AxisScale y;

  // The share of the height that the values get. The band of the time-outs has the rest.
  private final double valuesShare;

  private PanelPainter(Figure.Panel panel, List<Figure.Point> points, int width, int height) {
    this.panel = panel;
    chart = new XYChart(width, height);
    List<Figure.Point> finished = points.stream().filter(point -> !point.timedOut()).toList();
    x = scale(panel.x(), points.stream().map(Figure.Point::x));
    y = scale(panel.y(), (finished.isEmpty() ? points : finished).stream().map(Figure.Point::y));
    int band = Annotations.bandHeight(points.size() - finished.size());
    valuesShare = Math.max(0.3, 1 - band / (height - 4.0 * GAP));
  }

  private static AxisScale scale(Figure.Axis axis, Stream<Spread> values) {
    return new AxisScale(
        axis,
        DoubleStream.concat(
                values.flatMapToDouble(each -> DoubleStream.of(each.least(), each.greatest())),
                axis.limits().stream().mapToDouble(Figure.Limit::value))
            .summaryStatistics());
  }

  static void paint(Figure.Panel panel, Graphics2D canvas, int width, int height) {
    List<Figure.Point> points =
        panel.series().stream().flatMap(series -> drawn(series).stream()).toList();
    canvas.setColor(Color.BLACK);
    canvas.setFont(TITLE_FONT);
    int top = 0;
    for (String line : Fonts.wrap(panel.title(), TITLE_FONT, width - 4 * GAP)) {
      top += TITLE_LINE;
      centre(line, width / 2.0, top - GAP, canvas);
    }
    if (points.isEmpty()) {
      canvas.setFont(AXIS_FONT);
      centre("no job finished", width / 2.0, height / 2.0, canvas);
      return;
    }
    int chartHeight = height - top - FOOT;
    PanelPainter painter = new PanelPainter(panel, points, width, chartHeight);
    painter.style();
    painter.addGrid();
    panel.series().forEach(painter::add);
    canvas.translate(0, top);
    painter.chart.paint(canvas, width, chartHeight);
    painter.paintTicks(canvas);
    new Annotations(panel, painter.area(), painter::screenX, painter::screenY, canvas).paint();
    canvas.translate(0, -top);
  }

  static List<Figure.Point> drawn(Figure.Series series) {
    return series.points().stream().filter(Figure.Point::isDrawn).toList();
  }

  private double placeY(double value) {
    return valuesShare * y.place(value);
  }

  private double screenX(double value) {
    return chart.getScreenXFromChart(x.place(value));
  }

  private double screenY(double value) {
    return chart.getScreenYFromChart(placeY(value), 0);
  }

  private Annotations.Area area() {
    return new Annotations.Area(
        chart.getScreenXFromChart(0),
        chart.getScreenXFromChart(1),
        chart.getScreenYFromChart(1, 0),
        chart.getScreenYFromChart(valuesShare, 0),
        chart.getScreenYFromChart(0, 0));
  }

  private void addGrid() {
    x.ticks().stream()
        .map(tick -> x.place(tick.doubleValue()))
        .forEach(at -> addStroke(at, 0, at, 1, GRID));
    y.ticks().stream()
        .map(tick -> placeY(tick.doubleValue()))
        .forEach(at -> addStroke(0, at, 1, at, GRID));
  }

  private void add(Figure.Series series) {
    List<Figure.Point> points = drawn(series).stream().filter(point -> !point.timedOut()).toList();
    LineStyle style = LineStyle.of(series);
    for (Figure.Point point : points) {
      double atX = x.place(point.x().median());
      double atY = placeY(point.y().median());
      addStroke(
          x.place(point.x().least()), atY, x.place(point.x().greatest()), atY, style.colour());
      addStroke(atX, placeY(point.y().least()), atX, placeY(point.y().greatest()), style.colour());
    }
    if (!points.isEmpty()) {
      addLine(
              points.stream().mapToDouble(point -> x.place(point.x().median())).toArray(),
              points.stream().mapToDouble(point -> placeY(point.y().median())).toArray())
          .setMarker(style.marker())
          .setMarkerColor(style.colour())
          .setLineColor(style.colour())
          .setLineStyle(style.stroke());
    }
  }

  private void addStroke(double fromX, double fromY, double toX, double toY, Color colour) {
    if (fromX != toX || fromY != toY) {
      addLine(new double[] {fromX, toX}, new double[] {fromY, toY})
          .setMarker(SeriesMarkers.NONE)
          .setLineColor(colour)
          .setLineStyle(new BasicStroke(1));
    }
  }

  private XYSeries addLine(double[] xs, double[] ys) {
    return chart.addSeries("series " + chart.getSeriesMap().size(), xs, ys);
  }

  private void paintTicks(Graphics2D canvas) {
    Annotations.Area area = area();
    int height = TICK_FONT.getSize();
    canvas.setColor(Color.BLACK);
    canvas.setFont(AXIS_FONT);
    centre(x.label(), (area.left() + area.right()) / 2, area.bottom() + FOOT - 1, canvas);
    canvas.setFont(TICK_FONT);
    for (BigDecimal tick : x.ticks()) {
      centre(
          tick.toPlainString(), screenX(tick.doubleValue()), area.bottom() + GAP + height, canvas);
    }
    for (BigDecimal tick : y.ticks()) {
      String text = tick.toPlainString();
      canvas.drawString(
          text,
          (float) area.left() - GAP - Fonts.width(text, TICK_FONT),
          (float) screenY(tick.doubleValue()) + height / 3f);
    }
  }

  private static void centre(String text, double x, double baseline, Graphics2D canvas) {
    canvas.drawString(text, (float) x - Fonts.width(text, canvas.getFont()) / 2f, (float) baseline);
  }

  private void style() {
    // In a low panel the axis has no room for its whole title. Its ticks still show the scale.
    boolean fits = Fonts.width(y.label(), AXIS_FONT) <= chart.getHeight();
    chart.setYAxisTitle(fits ? y.label() : panel.y().label());
    XYStyler style = chart.getStyler();
    style.setXAxisMin(0.0).setXAxisMax(1.0).setYAxisMin(0.0).setYAxisMax(1.0);
    style.setAxisTicksVisible(false).setPlotGridLinesVisible(false).setXAxisTitleVisible(false);
    int widestLabel =
        y.ticks().stream()
            .mapToInt(tick -> Fonts.width(tick.toPlainString(), TICK_FONT))
            .max()
            .orElse(0);
    style.setAxisTitlePadding(Math.max(TICK_ROOM, widestLabel + 2 * GAP));
    style.setPlotContentSize(1);
    style.setChartBackgroundColor(Color.WHITE);
    style.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(GAP);
    style.setAxisTitleFont(AXIS_FONT);
    style.setMarkerSize(LineStyle.MARKER_SIZE);
  }
}
