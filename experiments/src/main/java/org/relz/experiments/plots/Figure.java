package org.relz.experiments.plots;

import java.util.List;

/**
 * A grid of panels under one title and one legend, saved as the files {@code name.*}.
 *
 * @param columns how many panels stand side by side
 */
public record Figure(String name, String title, int columns, List<Panel> panels) {
  /** One chart. */
  public record Panel(String title, Axis x, Axis y, List<Series> series) {}

  public record Axis(String label, Spacing spacing) {
    public enum Spacing {
      LINEAR,
      /** Linear, with labels on whole numbers only. */
      COUNTING,
      /** Logarithmic, unless the values span less than a factor of five. */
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
   * @param look a number from 0 on, which chooses the colour and the marker
   */
  public record Series(String label, int look, boolean dashed, List<Point> points) {}

  /**
   * A point of a series. A point with NaN for {@code x} or {@code y} is not drawn.
   *
   * @param xError half the length of the horizontal error bar; NaN for no bar
   * @param yError half the length of the vertical error bar; NaN for no bar
   * @param timedOut whether the job was stopped at its time limit; see {@link #timeOut}
   */
  public record Point(double x, double y, double xError, double yError, boolean timedOut) {
    public Point(double x, double y, double xError, double yError) {
      this(x, y, xError, yError, false);
    }

    public Point(double x, double y) {
      this(x, y, Double.NaN, Double.NaN);
    }

    /**
     * Returns the point of a job that ran out of time. Give the time limit in place of the time,
     * such as {@code Point.timeOut(n, limitSeconds / n)}, and put the point in its series like any
     * other. It is drawn as a cross in the colour of the series, and the legend explains the cross.
     * A dashed line joins it to the point before it, unless that point is higher.
     */
    public static Point timeOut(double x, double y) {
      return new Point(x, y, Double.NaN, Double.NaN, true);
    }

    boolean isDrawn() {
      return Double.isFinite(x + y);
    }
  }
}
