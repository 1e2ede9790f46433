package org.relz.experiments.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Paints a figure with XChart, on any kind of canvas. */
final class FigurePainter {
  private static final int PANEL_WIDTH = 560;
  private static final int PANEL_HEIGHT = 360;
  private static final int HEADER = 40;
  private static final int COLUMNS = 2;
  // Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness.
  private static final int[] COLOURS = {
    0x009E73, 0x0072B2, 0xD55E00, 0x000000, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x999999
  };
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.SQUARE,
          SeriesMarkers.CIRCLE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN,
          SeriesMarkers.CROSS,
          SeriesMarkers.PLUS);

  private final Figure figure;
  private final List<String> labels;

  FigurePainter(Figure figure) {
    this.figure = figure;
    this.labels =
        figure.panels().stream()
            .flatMap(panel -> panel.series().stream())
            .map(Figure.Series::label)
            .distinct()
            .toList();
  }

  int width() {
    return PANEL_WIDTH * Math.min(COLUMNS, figure.panels().size());
  }

  int height() {
    return HEADER + PANEL_HEIGHT * ((figure.panels().size() + COLUMNS - 1) / COLUMNS);
  }

  void paint(Graphics2D canvas) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, width(), height());
    canvas.setColor(Color.BLACK);
    canvas.setFont(font(Font.BOLD, 15));
    canvas.drawString(figure.title(), 14, 26);
    for (int i = 0; i < figure.panels().size(); i++) {
      int x = i % COLUMNS * PANEL_WIDTH;
      int y = HEADER + i / COLUMNS * PANEL_HEIGHT;
      canvas.translate(x, y);
      chart(figure.panels().get(i)).paint(canvas, PANEL_WIDTH, PANEL_HEIGHT);
      canvas.translate(-x, -y);
    }
  }

  private XYChart chart(Figure.Panel panel) {
    XYChart chart = new XYChart(PANEL_WIDTH, PANEL_HEIGHT);
    chart.setTitle(panel.title());
    chart.setXAxisTitle(panel.x().label());
    chart.setYAxisTitle(panel.y().label());
    style(chart.getStyler(), panel);
    for (Figure.Series series : panel.series()) {
      List<Figure.Point> points =
          series.points().stream()
              .filter(p -> fits(p.x(), panel.x()) && fits(p.y(), panel.y()))
              .toList();
      if (points.isEmpty()) {
        continue;
      }
      XYSeries line =
          chart.addSeries(
              series.label(),
              points.stream().mapToDouble(Figure.Point::x).toArray(),
              points.stream().mapToDouble(Figure.Point::y).toArray());
      int index = labels.indexOf(series.label());
      Color colour = new Color(COLOURS[index % COLOURS.length]);
      line.setMarker(MARKERS.get(index % MARKERS.size())).setMarkerColor(colour);
      line.setLineColor(colour).setLineStyle(new BasicStroke(1.8f));
    }
    return chart;
  }

  private static boolean fits(double value, Figure.Axis axis) {
    return Double.isFinite(value) && (value > 0 || !axis.logarithmic());
  }

  private static void style(XYStyler style, Figure.Panel panel) {
    style.setXAxisLogarithmic(panel.x().logarithmic());
    style.setYAxisLogarithmic(panel.y().logarithmic());
    style.setLocale(Locale.ROOT);
    style.setChartBackgroundColor(Color.WHITE);
    style.setPlotGridLinesColor(new Color(0xE0E0E0));
    style.setLegendPosition(Styler.LegendPosition.InsideNE);
    style.setLegendBorderColor(new Color(0xC0C0C0));
    style.setChartTitleFont(font(Font.BOLD, 13));
    style.setAxisTitleFont(font(Font.PLAIN, 13));
    style.setAxisTickLabelsFont(font(Font.PLAIN, 11));
    style.setLegendFont(font(Font.PLAIN, 12));
    style.setMarkerSize(7);
  }

  private static Font font(int weight, int size) {
    return new Font(Font.SANS_SERIF, weight, size);
  }
}
