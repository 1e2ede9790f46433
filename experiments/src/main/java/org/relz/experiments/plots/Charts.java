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
 * Paints one panel with XChart. XChart labels a logarithmic axis at powers of ten alone, which
 * leaves most of ours bare, so both of its axes run from 0 to 1 and the ticks are a {@link
 * Ruler}'s.
 */
final class Charts {
  private static final Color GRID = new Color(0xE6E6E6);
  private static final int TICK_ROOM = 32;
  private static final int GAP = 5;

  private final XYChart chart;
  private final Ruler x;
  private final Ruler y;

  private Charts(Figure.Panel panel, List<Figure.Point> points, int width, int height) {
    chart = new XYChart(width, height);
    x = new Ruler(panel.x(), points.stream().mapToDouble(Figure.Point::x).summaryStatistics());
    y = new Ruler(panel.y(), points.stream().mapToDouble(Figure.Point::y).summaryStatistics());
  }

  static void paint(Figure.Panel panel, Graphics2D canvas, int width, int height) {
    List<Figure.Point> points =
        panel.series().stream().flatMap(series -> measured(series).stream()).toList();
    if (points.isEmpty()) {
      canvas.setColor(Color.BLACK);
      canvas.setFont(Look.font(Font.PLAIN, 13));
      canvas.drawString(panel.title() + ": nothing was measured", 14, height / 2);
      return;
    }
    Charts charts = new Charts(panel, points, width, height);
    charts.style(panel);
    charts.addGrid();
    panel.series().forEach(charts::add);
    charts.chart.paint(canvas, width, height);
    charts.paintTicks(canvas);
  }

  private static List<Figure.Point> measured(Figure.Series series) {
    return series.points().stream()
        .filter(point -> Double.isFinite(point.x() + point.y()))
        .toList();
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
    if (points.isEmpty()) {
      return;
    }
    Look look = Look.of(series);
    for (Figure.Point point : points) {
      addBar(point, point.xError(), 0, look.colour());
      addBar(point, 0, point.yError(), look.colour());
    }
    addLine(
            points.stream().mapToDouble(point -> x.place(point.x())).toArray(),
            points.stream().mapToDouble(point -> y.place(point.y())).toArray())
        .setMarker(look.marker())
        .setMarkerColor(look.colour())
        .setLineColor(look.colour())
        .setLineStyle(look.stroke());
  }

  private void addBar(Figure.Point point, double dx, double dy, Color colour) {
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
    canvas.setFont(Look.font(Font.PLAIN, 11));
    int height = canvas.getFont().getSize();
    for (BigDecimal tick : x.ticks()) {
      String text = tick.toPlainString();
      double at = chart.getScreenXFromChart(x.place(tick.doubleValue()));
      canvas.drawString(
          text,
          (float) at - Look.width(text, canvas.getFont()) / 2f,
          (float) chart.getScreenYFromChart(0, 0) + GAP + height);
    }
    for (BigDecimal tick : y.ticks()) {
      String text = tick.toPlainString();
      double at = chart.getScreenYFromChart(y.place(tick.doubleValue()), 0);
      canvas.drawString(
          text,
          (float) chart.getScreenXFromChart(0) - GAP - Look.width(text, canvas.getFont()),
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
    style.setAxisTitlePadding(TICK_ROOM);
    style.setPlotContentSize(1);
    style.setChartBackgroundColor(Color.WHITE);
    style.setLegendVisible(false);
    style.setChartTitleFont(Look.font(Font.BOLD, 13));
    style.setAxisTitleFont(Look.font(Font.PLAIN, 13));
    style.setMarkerSize(Look.MARKER_SIZE);
  }
}
