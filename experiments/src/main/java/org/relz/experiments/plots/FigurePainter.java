package org.relz.experiments.plots;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Paints a figure's title, legend and panels, on any kind of canvas. */
final class FigurePainter {
  private static final int WIDTH = 1120;
  private static final int PANEL_HEIGHT = 330;
  private static final int MARGIN = 14;
  private static final int LINE_HEIGHT = 22;
  // The length of the piece of line in a legend entry, and the space after an entry.
  private static final int SAMPLE_LENGTH = 30;
  private static final int GAP = 22;
  private static final Font LEGEND = Fonts.of(Font.PLAIN, 13);
  private static final String TIME_OUT = "ran out of time (a lower bound)";

  private record LegendEntry(String label, LineStyle style, int x, int y) {}

  private final Figure figure;
  private final List<LegendEntry> legend = new ArrayList<>();
  // The height of the title and the legend together.
  private final int header;

  FigurePainter(Figure figure) {
    this.figure = figure;
    int x = MARGIN;
    int y = MARGIN + LINE_HEIGHT + LINE_HEIGHT / 2;
    for (Map.Entry<String, LineStyle> entry : stylesByLabel(figure).entrySet()) {
      int width = SAMPLE_LENGTH + GAP + Fonts.width(entry.getKey(), LEGEND);
      if (x > MARGIN && x + width > WIDTH) {
        x = MARGIN;
        y += LINE_HEIGHT;
      }
      legend.add(new LegendEntry(entry.getKey(), entry.getValue(), x, y));
      x += width;
    }
    header = y + LINE_HEIGHT / 2;
  }

  private static Map<String, LineStyle> stylesByLabel(Figure figure) {
    List<Figure.Series> all =
        figure.panels().stream().flatMap(panel -> panel.series().stream()).toList();
    Map<String, LineStyle> styles = new LinkedHashMap<>();
    all.forEach(series -> styles.putIfAbsent(series.label(), LineStyle.of(series)));
    if (all.stream()
        .flatMap(series -> series.points().stream())
        .anyMatch(point -> point.timedOut() && point.isDrawn())) {
      styles.put(TIME_OUT, LineStyle.ofTimeOut(Color.DARK_GRAY));
    }
    return styles;
  }

  int width() {
    return WIDTH;
  }

  int height() {
    return header
        + PANEL_HEIGHT * ((figure.panels().size() + figure.columns() - 1) / figure.columns());
  }

  void paint(Graphics2D canvas) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, width(), height());
    canvas.setColor(Color.BLACK);
    canvas.setFont(Fonts.of(Font.BOLD, 15));
    canvas.drawString(figure.title(), MARGIN, MARGIN + LINE_HEIGHT / 2);
    legend.forEach(entry -> paint(entry, canvas));
    int width = WIDTH / figure.columns();
    for (int i = 0; i < figure.panels().size(); i++) {
      int x = i % figure.columns() * width;
      int y = header + i / figure.columns() * PANEL_HEIGHT;
      canvas.translate(x, y);
      PanelPainter.paint(figure.panels().get(i), canvas, width, PANEL_HEIGHT);
      canvas.translate(-x, -y);
    }
  }

  private static void paint(LegendEntry entry, Graphics2D canvas) {
    LineStyle style = entry.style();
    canvas.setColor(style.colour());
    canvas.setStroke(style.stroke());
    canvas.drawLine(entry.x(), entry.y(), entry.x() + SAMPLE_LENGTH, entry.y());
    style.marker().paint(canvas, entry.x() + SAMPLE_LENGTH / 2.0, entry.y(), LineStyle.MARKER_SIZE);
    canvas.setColor(Color.BLACK);
    canvas.setFont(LEGEND);
    canvas.drawString(entry.label(), entry.x() + SAMPLE_LENGTH + 5, entry.y() + 5);
  }
}
