package org.relz.experiments.plots;

import java.util.List;
import java.util.stream.Stream;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Spread;

/**
 * A grid of panels under one title and one legend, saved as the files {@code name.*}.
 *
 * @param caption sentences that say how to read it; may be empty
 * @param groups the panels of each dataset, which {@link Grid} keeps together
 */
public record Figure(String name, String title, String caption, List<List<Panel>> groups) {
  public List<Panel> panels() {
    return groups.stream().flatMap(List::stream).toList();
  }

  /** Returns this figure with one more sentence in its caption, unless that is empty. */
  public Figure noting(String sentence) {
    return new Figure(name, title, Cells.sentences(caption, sentence), groups);
  }

  /** One chart. */
  public record Panel(String title, Axis x, Axis y, List<Series> series) {
    /** Returns the points that have a place in the panel. */
    Stream<Point> points() {
      return series.stream().flatMap(each -> each.points.stream()).filter(Point::isDrawn);
    }
  }

  /** A labelled line across a panel, at a value of one of its axes. */
  public record Limit(String label, double value) {}

  /**
   * One axis of a panel. Panels whose axes have the same label and spacing are <i>siblings</i>.
   *
   * @param words the labels of the values 0, 1 and so on, if the axis is of words and not numbers
   */
  public record Axis(String label, Spacing spacing, List<Limit> limits, List<String> words) {
    public enum Spacing {
      LINEAR,
      /** Linear, with labels on whole numbers only. */
      COUNTING,
      /** Logarithmic, unless the values span less than a factor of five in all siblings. */
      LOGARITHMIC
    }

    public static Axis linear(String label) {
      return new Axis(label, Spacing.LINEAR, List.of(), List.of());
    }

    public static Axis counting(String label) {
      return new Axis(label, Spacing.COUNTING, List.of(), List.of());
    }

    static Axis ofWords(String label, List<String> words) {
      return new Axis(label, Spacing.COUNTING, List.of(), words);
    }

    public static Axis log(String label) {
      return new Axis(label, Spacing.LOGARITHMIC, List.of(), List.of());
    }

    public Axis with(List<Limit> lines) {
      return new Axis(label, spacing, lines, words);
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
   */
  public record Point(Spread x, Spread y, String label, Mark mark) {
    public enum Mark {
      NONE,
      /** The job was stopped at its time limit; see {@link Point#timeOut}. */
      TIMED_OUT,
      /** The point has a ring around it. */
      RING
    }

    public Point(Spread x, Spread y) {
      this(x, y, "", Mark.NONE);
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
      return new Point(Spread.of(x), Spread.of(lowerBound), "", Mark.TIMED_OUT);
    }

    public Point labelled(String text) {
      return new Point(x, y, text, mark);
    }

    public Point withRing() {
      return new Point(x, y, label, Mark.RING);
    }

    public boolean timedOut() {
      return mark == Mark.TIMED_OUT;
    }

    boolean isDrawn() {
      return Double.isFinite(x.median() + y.median());
    }
  }
}
