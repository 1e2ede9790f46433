package org.relz.experiments.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Paints one panel with XChart. */
final class Charts {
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
    panel.series().forEach(charts::add);
    charts.chart.paint(canvas, width, height);
  }

  private static List<Figure.Point> measured(Figure.Series series) {
    return series.points().stream()
        .filter(point -> Double.isFinite(point.x() + point.y()))
        .toList();
  }

  private void add(Figure.Series series) {
    List<Figure.Point> points = measured(series);
    if (points.isEmpty()) {
      return;
    }
    Look look = Look.of(series);
    for (Figure.Point point : points) {
      addBar(point, point.xError(), 0, look);
      addBar(point, 0, point.yError(), look);
    }
    line(points, look)
        .setMarker(look.marker())
        .setMarkerColor(look.colour())
        .setLineStyle(look.stroke());
  }

  private void addBar(Figure.Point point, double dx, double dy, Look look) {
    if (dx + dy > 0) {
      line(
              List.of(
                  new Figure.Point(point.x() - dx, point.y() - dy),
                  new Figure.Point(point.x() + dx, point.y() + dy)),
              look)
          .setMarker(SeriesMarkers.NONE)
          .setLineStyle(new BasicStroke(1));
    }
  }

  private XYSeries line(List<Figure.Point> points, Look look) {
    XYSeries line =
        chart.addSeries(
            "series " + chart.getSeriesMap().size(),
            points.stream().mapToDouble(point -> x.clip(point.x())).toArray(),
            points.stream().mapToDouble(point -> y.clip(point.y())).toArray());
    line.setLineColor(look.colour());
    return line;
  }

  private void style(Figure.Panel panel) {
    chart.setTitle(panel.title());
    chart.setXAxisTitle(x.label());
    chart.setYAxisTitle(y.label());
    XYStyler style = chart.getStyler();
    style.setXAxisLogarithmic(x.isLogarithmic()).setXAxisLogarithmicDecadeOnly(false);
    style.setYAxisLogarithmic(y.isLogarithmic()).setYAxisLogarithmicDecadeOnly(false);
    style.setXAxisMin(x.low()).setXAxisMax(x.high()).setYAxisMin(y.low()).setYAxisMax(y.high());
    style.setxAxisTickLabelsFormattingFunction(x::tick);
    style.setyAxisTickLabelsFormattingFunction(y::tick);
    style.setLocale(Locale.ROOT);
    style.setChartBackgroundColor(Color.WHITE);
    style.setPlotGridLinesColor(new Color(0xE6E6E6));
    style.setPlotGridLinesStroke(new BasicStroke(1));
    style.setLegendVisible(false);
    style.setChartTitleFont(Look.font(Font.BOLD, 13));
    style.setAxisTitleFont(Look.font(Font.PLAIN, 13));
    style.setAxisTickLabelsFont(Look.font(Font.PLAIN, 11));
    style.setMarkerSize(Look.MARKER_SIZE);
  }
}
