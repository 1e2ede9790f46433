package org.relz.experiments.run;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.relz.experiments.tables.Table;

/**
 * A statement of the paper, as a quantity that must stay below a bound in every case.
 *
 * @param quantity what is computed for each case
 * @param cases its value by the name of the case; NaN where a measurement is lacking
 */
public record Claim(String statement, String quantity, double bound, Map<String, Double> cases) {
  public enum Verdict {
    HELD,
    NOT_HELD,
    NOT_TESTED
  }

  /** Takes one case from each group of rows. */
  public static Claim of(
      String statement,
      String quantity,
      double bound,
      Map<String, Table> groups,
      ToDoubleFunction<Table> value) {
    Map<String, Double> cases = new LinkedHashMap<>();
    groups.forEach((name, rows) -> cases.put(name, value.applyAsDouble(rows)));
    return new Claim(statement, quantity, bound, cases);
  }

  public Verdict verdict() {
    if (measured().isEmpty()) {
      return Verdict.NOT_TESTED;
    }
    return passed() == measured().size() ? Verdict.HELD : Verdict.NOT_HELD;
  }

  /** Says how many cases passed, and which was the worst. */
  public String evidence() {
    if (measured().isEmpty()) {
      return "no measurement fits";
    }
    Map.Entry<String, Double> worst = Collections.max(measured(), Map.Entry.comparingByValue());
    int lacking = cases.size() - measured().size();
    return String.format(
        Locale.ROOT,
        "%s is below %s in %d of %d cases%s; the highest is %.3f (%s)",
        quantity,
        BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString(),
        passed(),
        measured().size(),
        lacking == 0 ? "" : ", with " + lacking + " more not measured",
        worst.getValue(),
        worst.getKey());
  }

  private List<Map.Entry<String, Double>> measured() {
    return cases.entrySet().stream().filter(each -> Double.isFinite(each.getValue())).toList();
  }

  private long passed() {
    return measured().stream().filter(each -> each.getValue() < bound).count();
  }
}
