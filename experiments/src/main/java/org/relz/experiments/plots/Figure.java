package org.relz.experiments.plots;

import java.util.List;
import org.relz.experiments.tables.Spread;

/**
 * A grid of panels under one title and one legend, saved as the files {@code name.*}.
 *
 * @param caption sentences that say how to read it; may be empty
 * @param columns how many panels stand side by side
 */
public record Figure(String name, String title, String caption, int columns, List<Panel> panels) {
  /** Returns this figure with one more sentence in its caption, unless that is empty. */
  public Figure noting(String sentence) {
    return new Figure(name, title, (caption + " " + sentence).strip(), columns, panels);
  }

  /** One chart. */
  public record Panel(String title, Axis x, Axis y, List<Series> series) {}

  /** A labelled line across a panel, at a value of one of its axes. */
  public record Limit(String label, double value) {}

  public record Axis(String label, Spacing spacing, List<Limit> limits) {
    public enum Spacing {
      LINEAR,
      /** Linear, with labels on whole numbers only. */
      COUNTING,
      /** Logarithmic, unless the values span less than a factor of five. */
      LOGARITHMIC
    }

    public static Axis linear(String label) {
      return new Axis(label, Spacing.LINEAR, List.of());
    }

    public static Axis counting(String label) {
      return new Axis(label, Spacing.COUNTING, List.of());
    }

    public static Axis log(String label) {
      return new Axis(label, Spacing.LOGARITHMIC, List.of());
    }

    public Axis with(List<Limit> lines) {
      return new Axis(label, spacing, lines);
    }
  }

  /**
   * Points joined by a line.
   *
   * @param look a number from 0 on, which chooses the colour and the marker
   * @param dashes a number from 0 on, which chooses the pattern of the line; 0 is solid
   */
  public record Series(String label, int look, int dashes, List<Point> points) {}

  /**
   * A point of a series. It is drawn at its medians, with a bar from the least value to the
   * greatest. A point with NaN for a median is not drawn.
   *
   * @param label what is written beside the point; may be empty
   * @param timedOut whether the job was stopped at its time limit; see {@link #timeOut}
   */
  public record Point(Spread x, Spread y, String label, boolean timedOut) {
    public Point(Spread x, Spread y) {
      this(x, y, "", false);
    }

    public Point(double x, double y) {
      this(Spread.of(x), Spread.of(y));
    }

    /**
     * Returns the point of a job that ran out of time, whose true value is at least {@code
     * lowerBound}. Put it in its series like any other. It is drawn in a band above all measured
     * points, on a line of its own, with the bound written beside it.
     */
    public static Point timeOut(double x, double lowerBound) {
      return new Point(Spread.of(x), Spread.of(lowerBound), "", true);
    }

    public Point labelled(String text) {
      return new Point(x, y, text, timedOut);
    }

    boolean isDrawn() {
      return Double.isFinite(x.median() + y.median());
    }
  }
}
