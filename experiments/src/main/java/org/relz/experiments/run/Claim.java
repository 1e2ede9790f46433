package org.relz.experiments.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Table;

/**
 * A statement of the paper, turned into a quantity that must stay below a bound. A case is one
 * group of rows, such as one dataset at one reference size. Only the cases that meet every premise
 * decide the verdict.
 *
 * @param section the section of the paper that makes the statement
 * @param finding a clause that says what was found in a case, with %s for its quantity
 */
public record Claim(
    String statement,
    String section,
    List<Premise> premises,
    String finding,
    double bound,
    List<Case> cases) {
  public enum Verdict {
    HELD,
    NOT_HELD,
    NOT_TESTED
  }

  /**
   * A condition under which the paper makes a statement.
   *
   * @param condition the condition in words
   * @param otherwise in words, why a case that does not meet the condition is left out
   * @param isMet tells from the rows of a case whether it meets the condition
   */
  public record Premise(String condition, String otherwise, Predicate<Table> isMet) {}

  /**
   * One group of rows.
   *
   * @param value the claim's quantity; NaN if a measurement that it needs is missing
   * @param leftOutBecause the first premise that the case does not meet, in words
   */
  public record Case(String name, double value, Optional<String> leftOutBecause) {}

  /** A statement with its premises, which {@link #check} turns into a claim. */
  public record Statement(String text, String section, List<Premise> premises) {
    /** Takes one case from each group of rows. */
    public Claim check(
        String finding, double bound, Map<String, Table> groups, ToDoubleFunction<Table> value) {
      List<Case> cases = new ArrayList<>();
      groups.forEach(
          (name, rows) -> cases.add(new Case(name, value.applyAsDouble(rows), unmetPremise(rows))));
      return new Claim(text, section, premises, finding, bound, cases);
    }

    private Optional<String> unmetPremise(Table rows) {
      return premises.stream()
          .filter(premise -> !premise.isMet().test(rows))
          .map(Premise::otherwise)
          .findFirst();
    }
  }

  public static Statement that(String text, String section, Premise... premises) {
    return new Statement(text, section, List.of(premises));
  }

  /**
   * Returns ReLZ's cost divided by the least cost of a rival. One rival that does better settles
   * the comparison, but ReLZ wins only against all of them. So a win while a rival's cost is
   * unknown gives NaN.
   *
   * @param cost gives the cost of the rival of that name, or NaN if it is unknown
   */
  public static double againstBest(
      double relz, List<String> rivals, ToDoubleFunction<String> cost) {
    double[] known = rivals.stream().mapToDouble(cost).filter(Double::isFinite).sorted().toArray();
    double ratio = known.length == 0 ? Double.NaN : relz / known[0];
    return ratio < 1 && known.length < rivals.size() ? Double.NaN : ratio;
  }

  /** Returns all the premises in words. */
  public String premise() {
    return premises.stream().map(Premise::condition).collect(Collectors.joining("; "));
  }

  public Verdict verdict() {
    if (counted().isEmpty()) {
      return Verdict.NOT_TESTED;
    }
    return counted().stream().allMatch(this::passes) ? Verdict.HELD : Verdict.NOT_HELD;
  }

  /** Says how many cases passed, which was the worst, and which were left out and why. */
  public String evidence() {
    if (cases.isEmpty()) {
      return "There are no measurements for it.";
    }
    List<String> sentences = new ArrayList<>();
    if (!counted().isEmpty()) {
      sentences.add(summary(counted()));
    }
    uncountedByReason().forEach((reason, group) -> sentences.add(leftOut(reason, group)));
    return String.join(" ", sentences);
  }

  private String summary(List<Case> counted) {
    long failed = counted.stream().filter(each -> !passes(each)).count();
    String outcome = failed == 0 ? "It held in " : "It failed in ";
    if (counted.size() == 1) {
      return outcome + "the only case, " + worst(counted);
    }
    String all = counted.size() == 2 ? "both" : "all " + counted.size();
    return outcome
        + (failed % counted.size() == 0 ? all : failed + " of the " + counted.size())
        + (failed == 0 ? " cases. The closest was " : " cases. The worst was ")
        + worst(counted);
  }

  /** Names the worst case that would have failed, so that a premise never hides a bad result. */
  private String leftOut(String reason, List<Case> group) {
    List<Case> failing = group.stream().filter(each -> each.value() >= bound).toList();
    String cases =
        group.size() == 1
            ? "One case, " + group.get(0).name() + ", was"
            : group.size() + " cases were";
    String sentence = cases + " left out because " + reason + ".";
    if (failing.isEmpty()) {
      return sentence;
    }
    return sentence
        + (failing.size() == 1
            ? " The claim would have failed on "
            : " The claim would have failed in "
                + (failing.size() == group.size() ? "all" : failing.size())
                + " of them. The worst was ")
        + worst(failing);
  }

  private String worst(List<Case> group) {
    Case worst = Collections.max(group, Comparator.comparingDouble(Case::value));
    return worst.name() + ", where " + finding.replace("%s", Cells.fixed(worst.value(), 3)) + ".";
  }

  private Map<String, List<Case>> uncountedByReason() {
    return cases.stream()
        .filter(each -> !counts(each))
        .collect(
            Collectors.groupingBy(
                each -> each.leftOutBecause().orElse("a measurement is missing"),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private List<Case> counted() {
    return cases.stream().filter(Claim::counts).toList();
  }

  private static boolean counts(Case each) {
    return each.leftOutBecause().isEmpty() && Double.isFinite(each.value());
  }

  private boolean passes(Case each) {
    return each.value() < bound;
  }
}
