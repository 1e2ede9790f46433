package org.relz.experiments.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Paints one panel with XChart.
 *
 * <p>XChart labels a logarithmic axis only at powers of ten, which would leave most of our axes
 * without a label. So XChart is given two unlabelled axes from 0 to 1, an {@link AxisScale} maps
 * each value into that range, and this class draws the grid and the tick labels itself.
 */
final class PanelPainter {
  private static final Color GRID = new Color(0xE6E6E6);
  // The least space between an axis and its title, and the space between it and a tick label.
  private static final int TICK_ROOM = 32;
  private static final int GAP = 5;
  private static final Font TICK_FONT = Fonts.of(Font.PLAIN, 11);

  private final XYChart chart;
  private final AxisScale x;
  private final AxisScale y;

  private PanelPainter(Figure.Panel panel, List<Figure.Point> points, int width, int height) {
    chart = new XYChart(width, height);
    x = new AxisScale(panel.x(), points.stream().mapToDouble(Figure.Point::x).summaryStatistics());
    y = new AxisScale(panel.y(), points.stream().mapToDouble(Figure.Point::y).summaryStatistics());
  }

  static void paint(Figure.Panel panel, Graphics2D canvas, int width, int height) {
    List<Figure.Point> points =
        panel.series().stream().flatMap(series -> measured(series).stream()).toList();
    if (points.isEmpty()) {
      canvas.setColor(Color.BLACK);
      canvas.setFont(Fonts.of(Font.PLAIN, 13));
      canvas.drawString(panel.title() + ": nothing was measured", 14, height / 2);
      return;
    }
    PanelPainter painter = new PanelPainter(panel, points, width, height);
    painter.style(panel);
    painter.addGrid();
    panel.series().forEach(painter::add);
    painter.chart.paint(canvas, width, height);
    painter.paintTicks(canvas);
  }

  private static List<Figure.Point> measured(Figure.Series series) {
    return series.points().stream().filter(Figure.Point::isDrawn).toList();
  }

  private void addGrid() {
    x.ticks().stream()
        .map(tick -> x.place(tick.doubleValue()))
        .forEach(at -> addStroke(at, 0, at, 1, GRID));
    y.ticks().stream()
        .map(tick -> y.place(tick.doubleValue()))
        .forEach(at -> addStroke(0, at, 1, at, GRID));
  }

  private void add(Figure.Series series) {
    List<Figure.Point> points = measured(series);
    LineStyle style = LineStyle.of(series);
    for (Figure.Point point : points) {
      addErrorBar(point, point.xError(), 0, style.colour());
      addErrorBar(point, 0, point.yError(), style.colour());
    }
    addCurve(points.stream().filter(point -> !point.timedOut()).toList(), style);
    LineStyle timeOut = LineStyle.ofTimeOut(style.colour());
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i).timedOut()) {
        // A falling line would suggest a gain, but a time-out is only a lower bound.
        if (i > 0 && points.get(i).y() >= points.get(i - 1).y()) {
          addCurve(
              points.subList(i - 1, i + 1),
              new LineStyle(style.colour(), SeriesMarkers.NONE, timeOut.stroke()));
        }
        addCurve(List.of(points.get(i)), timeOut);
      }
    }
  }

  private void addCurve(List<Figure.Point> points, LineStyle style) {
    if (points.isEmpty()) {
      return;
    }
    addLine(
            points.stream().mapToDouble(point -> x.place(point.x())).toArray(),
            points.stream().mapToDouble(point -> y.place(point.y())).toArray())
        .setMarker(style.marker())
        .setMarkerColor(style.colour())
        .setLineColor(style.colour())
        .setLineStyle(style.stroke());
  }

  private void addErrorBar(Figure.Point point, double dx, double dy, Color colour) {
    if (dx + dy > 0) {
      addStroke(
          x.place(point.x() - dx),
          y.place(point.y() - dy),
          x.place(point.x() + dx),
          y.place(point.y() + dy),
          colour);
    }
  }

  private void addStroke(double fromX, double fromY, double toX, double toY, Color colour) {
    addLine(new double[] {fromX, toX}, new double[] {fromY, toY})
        .setMarker(SeriesMarkers.NONE)
        .setLineColor(colour)
        .setLineStyle(new BasicStroke(1));
  }

  private XYSeries addLine(double[] xs, double[] ys) {
    return chart.addSeries("series " + chart.getSeriesMap().size(), xs, ys);
  }

  private void paintTicks(Graphics2D canvas) {
    canvas.setColor(Color.BLACK);
    canvas.setFont(TICK_FONT);
    int height = canvas.getFont().getSize();
    for (BigDecimal tick : x.ticks()) {
      String text = tick.toPlainString();
      double at = chart.getScreenXFromChart(x.place(tick.doubleValue()));
      canvas.drawString(
          text,
          (float) at - Fonts.width(text, canvas.getFont()) / 2f,
          (float) chart.getScreenYFromChart(0, 0) + GAP + height);
    }
    for (BigDecimal tick : y.ticks()) {
      String text = tick.toPlainString();
      double at = chart.getScreenYFromChart(y.place(tick.doubleValue()), 0);
      canvas.drawString(
          text,
          (float) chart.getScreenXFromChart(0) - GAP - Fonts.width(text, canvas.getFont()),
          (float) at + height / 3f);
    }
  }

  private void style(Figure.Panel panel) {
    chart.setTitle(panel.title());
    chart.setXAxisTitle(x.label());
    chart.setYAxisTitle(y.label());
    XYStyler style = chart.getStyler();
    style.setXAxisMin(0.0).setXAxisMax(1.0).setYAxisMin(0.0).setYAxisMax(1.0);
    style.setAxisTicksVisible(false).setPlotGridLinesVisible(false);
    int widestLabel =
        y.ticks().stream()
            .mapToInt(tick -> Fonts.width(tick.toPlainString(), TICK_FONT))
            .max()
            .orElse(0);
    style.setAxisTitlePadding(Math.max(TICK_ROOM, widestLabel + 3 * GAP));
    style.setPlotContentSize(1);
    style.setChartBackgroundColor(Color.WHITE);
    style.setLegendVisible(false);
    style.setChartTitleFont(Fonts.of(Font.BOLD, 13));
    style.setAxisTitleFont(Fonts.of(Font.PLAIN, 13));
    style.setMarkerSize(LineStyle.MARKER_SIZE);
  }
}
