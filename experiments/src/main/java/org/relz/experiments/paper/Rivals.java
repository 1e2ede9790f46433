package org.relz.experiments.paper;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Compares ReLZ with the best of its rivals, some of which may not have been measured. */
final class Rivals {
  private Rivals() {}

  /**
   * Returns ReLZ's cost divided by the least cost of a rival. One rival that does better settles
   * the comparison, but ReLZ wins only against all of them. So a win while a rival's cost is
   * unknown gives NaN.
   *
   * @param cost gives the cost of the rival of that name, or NaN if it is unknown
   */
  static double againstBest(double relz, List<String> rivals, ToDoubleFunction<String> cost) {
    double[] known = rivals.stream().mapToDouble(cost).filter(Double::isFinite).sorted().toArray();
    double ratio = known.length == 0 ? Double.NaN : relz / known[0];
    return ratio < 1 && known.length < rivals.size() ? Double.NaN : ratio;
  }
}
