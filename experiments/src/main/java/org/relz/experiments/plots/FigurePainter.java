package org.relz.experiments.plots;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Paints a figure's title, legend and panels, on any kind of canvas. */
final class FigurePainter {
  private static final int WIDTH = 1120;
  private static final int PANEL_HEIGHT = 330;
  private static final int MARGIN = 14;
  private static final int LINE = 22;
  private static final int SAMPLE = 30;
  private static final int GAP = 22;
  private static final Font LEGEND = Look.font(Font.PLAIN, 13);

  private record Entry(Figure.Series series, int x, int y) {}

  private final Figure figure;
  private final List<Entry> legend = new ArrayList<>();
  private final int header;

  FigurePainter(Figure figure) {
    this.figure = figure;
    Set<String> seen = new HashSet<>();
    int x = MARGIN;
    int y = MARGIN + LINE + LINE / 2;
    for (Figure.Panel panel : figure.panels()) {
      for (Figure.Series series : panel.series()) {
        if (seen.add(series.label())) {
          int width = SAMPLE + GAP + Look.width(series.label(), LEGEND);
          if (x > MARGIN && x + width > WIDTH) {
            x = MARGIN;
            y += LINE;
          }
          legend.add(new Entry(series, x, y));
          x += width;
        }
      }
    }
    header = y + LINE / 2;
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
    canvas.setFont(Look.font(Font.BOLD, 15));
    canvas.drawString(figure.title(), MARGIN, MARGIN + LINE / 2);
    legend.forEach(entry -> paint(entry, canvas));
    int width = WIDTH / figure.columns();
    for (int i = 0; i < figure.panels().size(); i++) {
      int x = i % figure.columns() * width;
      int y = header + i / figure.columns() * PANEL_HEIGHT;
      canvas.translate(x, y);
      Charts.paint(figure.panels().get(i), canvas, width, PANEL_HEIGHT);
      canvas.translate(-x, -y);
    }
  }

  private static void paint(Entry entry, Graphics2D canvas) {
    Look look = Look.of(entry.series());
    canvas.setColor(look.colour());
    canvas.setStroke(look.stroke());
    canvas.drawLine(entry.x(), entry.y(), entry.x() + SAMPLE, entry.y());
    look.marker().paint(canvas, entry.x() + SAMPLE / 2.0, entry.y(), Look.MARKER_SIZE);
    canvas.setColor(Color.BLACK);
    canvas.setFont(LEGEND);
    canvas.drawString(entry.series().label(), entry.x() + SAMPLE + 5, entry.y() + 5);
  }
}
