package org.relz.experiments.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.relz.experiments.tables.Table;

/**
 * A statement of the paper, turned into a quantity that must stay below a bound. A case is one
 * group of rows, such as one dataset at one reference size. Only the cases that meet every premise
 * decide the verdict.
 *
 * @param section the section of the paper that makes the statement
 * @param quantity in words, what is computed for each case
 */
public record Claim(
    String statement,
    String section,
    List<Premise> premises,
    String quantity,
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
        String quantity, double bound, Map<String, Table> groups, ToDoubleFunction<Table> value) {
      List<Case> cases = new ArrayList<>();
      groups.forEach(
          (name, rows) -> cases.add(new Case(name, value.applyAsDouble(rows), unmetPremise(rows))));
      return new Claim(text, section, premises, quantity, bound, cases);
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
    return String.format(
        Locale.ROOT,
        "%s is below %s in %d of %s; the highest is %s.",
        quantity,
        BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString(),
        counted.stream().filter(this::passes).count(),
        number(counted),
        highest(counted));
  }

  /** Names the worst case that would have failed, so that a premise never hides a bad result. */
  private String leftOut(String reason, List<Case> group) {
    List<Case> failing = group.stream().filter(each -> each.value() >= bound).toList();
    return "Left out, because %s: %s%s."
        .formatted(
            reason,
            group.size() == 1 ? group.get(0).name() : number(group),
            failing.isEmpty()
                ? ""
                : "; " + failing.size() + " would fail, at up to " + highest(failing));
  }

  private static String number(List<Case> group) {
    return group.size() + (group.size() == 1 ? " case" : " cases");
  }

  private static String highest(List<Case> group) {
    Case worst = Collections.max(group, Comparator.comparingDouble(Case::value));
    return String.format(Locale.ROOT, "%.3f (%s)", worst.value(), worst.name());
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
