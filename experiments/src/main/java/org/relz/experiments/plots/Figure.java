package org.relz.experiments.plots;

import java.util.List;

/** Panels in rows under one title and one legend, saved as the files {@code name.*}. */
public record Figure(String name, String title, int columns, List<Panel> panels) {
  /** One chart. */
  public record Panel(String title, Axis x, Axis y, List<Series> series) {}

  public record Axis(String label, Spacing spacing) {
    public enum Spacing {
      LINEAR,
      /** Linear, with labels on whole numbers only. */
      COUNTING,
      /** Logarithmic where the values span a wide range. */
      LOGARITHMIC
    }

    public static Axis linear(String label) {
      return new Axis(label, Spacing.LINEAR);
    }

    public static Axis counting(String label) {
      return new Axis(label, Spacing.COUNTING);
    }

    public static Axis log(String label) {
      return new Axis(label, Spacing.LOGARITHMIC);
    }
  }

  /**
   * Points joined by a line.
   *
   * @param look the number of its colour and marker
   */
  public record Series(String label, int look, boolean dashed, List<Point> points) {}

  /** A point, with half the lengths of its error bars; NaN for none. */
  public record Point(double x, double y, double xError, double yError) {
    public Point(double x, double y) {
      this(x, y, Double.NaN, Double.NaN);
    }
  }
}
