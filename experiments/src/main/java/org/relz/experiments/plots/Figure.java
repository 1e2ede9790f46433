package org.relz.experiments.plots;

import java.util.List;

/** Panels side by side under one title, saved as the files {@code name.*}. */
public record Figure(String name, String title, List<Panel> panels) {
  /** One chart. */
  public record Panel(String title, Axis x, Axis y, List<Series> series) {}

  public record Axis(String label, boolean logarithmic) {
    public static Axis linear(String label) {
      return new Axis(label, false);
    }

    public static Axis log(String label) {
      return new Axis(label, true);
    }
  }

  /** Points joined by a line. A label has the same colour and marker in every panel. */
  public record Series(String label, List<Point> points) {}

  public record Point(double x, double y) {}
}
