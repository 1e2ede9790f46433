package org.relz.experiments.plots;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Paints a figure's title, caption, legend and panels, on any kind of canvas. */
final class FigurePainter {
  private static final int LINE_HEIGHT = 19;

  // The length of the piece of line in a legend entry, and the space after an entry.
  private static final int SAMPLE_LENGTH = 36;
  private static final int GAP = 18;

  private record LegendEntry(String label, LineStyle style, int x, int y) {}

  private final Figure figure;
  private final Style style;
  private final int margin;
  private final Grid grid;
  private final List<String> caption;
  private final List<LegendEntry> legend = new ArrayList<>();

  // The height of all that stands above the panels.
  private final int header;

  FigurePainter(Figure figure, Grid grid, Style style) {
    this.grid = grid;
    this.figure = figure;
    this.style = style;
    boolean onScreen = style == Style.SCREEN;
    margin = onScreen ? 14 : 2;

    caption = Fonts.wrap(onScreen ? figure.caption() : "", Fonts.TEXT, width() - 2 * margin);
    int x = margin;
    int y = margin + (onScreen ? LINE_HEIGHT * (1 + caption.size()) + 4 : 0) + LINE_HEIGHT / 2;
    for (Map.Entry<String, LineStyle> entry : stylesByLabel(figure).entrySet()) {
      int width = SAMPLE_LENGTH + GAP + Fonts.width(entry.getKey(), Fonts.TEXT);
      if (x > margin && x + width > width()) {
        x = margin;
        y += LINE_HEIGHT;
      }
      legend.add(new LegendEntry(entry.getKey(), entry.getValue(), x, y));
      x += width;
    }
    header = y + LINE_HEIGHT / 2 + 4;
  }

  private static Map<String, LineStyle> stylesByLabel(Figure figure) {
    Map<String, LineStyle> styles = new LinkedHashMap<>();
    figure.panels().stream()
        .flatMap(panel -> panel.series().stream())
        .forEach(series -> styles.putIfAbsent(series.label(), LineStyle.of(series)));
    return styles;
  }

  int width() {
    return grid.width();
  }

  int height() {
    return header + grid.rows().stream().mapToInt(this::height).sum();
  }

  private int height(List<Optional<Figure.Panel>> row) {
    return grid.rowHeight()
        + row.stream().flatMap(Optional::stream).mapToInt(PanelPainter::band).max().orElse(0);
  }

  void paint(Graphics2D canvas) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, width(), height());
    canvas.setColor(Color.BLACK);
    if (style == Style.SCREEN) {
      canvas.setFont(Fonts.TITLE);
      canvas.drawString(figure.title(), margin, margin + LINE_HEIGHT / 2);
    }
    canvas.setFont(Fonts.TEXT);
    for (int i = 0; i < caption.size(); i++) {
      canvas.drawString(caption.get(i), margin, margin + LINE_HEIGHT * (i + 1) + LINE_HEIGHT / 2);
    }
    legend.forEach(entry -> paint(entry, canvas));

    int width = width() / grid.columns();
    int y = header;
    for (List<Optional<Figure.Panel>> row : grid.rows()) {
      for (int i = 0; i < row.size(); i++) {
        canvas.translate(i * width, y);
        row.get(i)
            .ifPresent(
                panel ->
                    new PanelPainter(panel, figure, canvas)
                        .paint(width - style.gap, height(row) - style.gap));
        canvas.translate(-i * width, -y);
      }
      y += height(row);
    }
  }

  private static void paint(LegendEntry entry, Graphics2D canvas) {
    LineStyle style = entry.style();
    canvas.setColor(style.colour());
    canvas.setStroke(style.stroke());
    canvas.drawLine(entry.x(), entry.y(), entry.x() + SAMPLE_LENGTH, entry.y());
    style.marker().paint(canvas, entry.x() + SAMPLE_LENGTH / 2.0, entry.y(), LineStyle.MARKER_SIZE);
    canvas.setColor(Color.BLACK);
    canvas.setFont(Fonts.TEXT);
    canvas.drawString(entry.label(), entry.x() + SAMPLE_LENGTH + 5, entry.y() + 5);
  }
}
