package org.relz.experiments.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.algorithms.OptionValues;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.AlgorithmOption;

/**
 * Turns the user's {@code -P} assignments into variants.
 *
 * <p>{@code key=1,2} applies to every algorithm that declares the option {@code key}. {@code
 * name.key=1,2} applies to the algorithm {@code name} alone, and for that algorithm it takes the
 * place of an assignment to the bare {@code key}.
 */
final class OptionSweeps {
  private static final int MOST_VARIANTS = 100;

  // From "key" or "name.key" to the comma-separated values, as the user typed them.
  private final Map<String, String> assignments;
  // Every "key" and "name.key" that some algorithm passed to variantsOf would accept.
  private final Set<String> bareKeys = new HashSet<>();
  private final Set<String> qualifiedKeys = new TreeSet<>();

  OptionSweeps(List<String> assignments) {
    this.assignments = OptionValues.split(assignments);
  }

  /** Returns a variant for each combination of the values given to the algorithm's options. */
  List<Variant> variantsOf(Subject subject) {
    String algorithm = subject.name();
    List<Variant> variants = List.of(new Variant(algorithm, Map.of()));
    for (AlgorithmOption<?> option : subject.info().options()) {
      String qualified = algorithm + "." + option.name();
      bareKeys.add(option.name());
      qualifiedKeys.add(qualified);
      String typed =
          assignments.get(assignments.containsKey(qualified) ? qualified : option.name());
      if (typed != null) {
        variants = combine(variants, option.name(), values(subject, option, typed));
      }
      if (variants.size() > MOST_VARIANTS) {
        throw new UsageException(
            "-P gives %s more than %s combinations of values; sweep fewer at a time"
                .formatted(algorithm, MOST_VARIANTS));
      }
    }
    return variants;
  }

  /** Refuses an assignment that fits none of the algorithms passed to {@link #variantsOf}. */
  void refuseUndeclared() {
    for (String key : assignments.keySet()) {
      if (!bareKeys.contains(key) && !qualifiedKeys.contains(key)) {
        throw new UsageException(
            "no algorithm of this run has the option '"
                + key
                + (qualifiedKeys.isEmpty()
                    ? "', or any other"
                    : "'; choose from: " + String.join(", ", qualifiedKeys)));
      }
    }
  }

  private List<String> values(Subject subject, AlgorithmOption<?> option, String typed) {
    String algorithm = subject.name();
    try {
      return Stream.of(typed.split(",", -1))
          .map(String::strip)
          .map(
              value ->
                  subject.program().isPresent()
                      ? word(option, value)
                      : OptionValues.canonical(option, value))
          .distinct()
          .toList();
    } catch (UsageException e) {
      boolean meantForIt = assignments.containsKey(algorithm + "." + option.name());
      String remedy = meantForIt ? "" : "; -P ALGORITHM." + option.name() + "=... sets one alone";
      throw new UsageException(algorithm + ": " + e.getMessage() + remedy);
    }
  }

  /** A program's option takes any value but an empty one. */
  private static String word(AlgorithmOption<?> option, String value) {
    if (value.isEmpty()) {
      throw new UsageException("a value of the option " + option.name() + " is empty");
    }
    return value;
  }

  private static List<Variant> combine(List<Variant> variants, String key, List<String> values) {
    List<Variant> combined = new ArrayList<>();
    for (Variant variant : variants) {
      for (String value : values) {
        Map<String, String> options = new HashMap<>(variant.options());
        options.put(key, value);
        combined.add(new Variant(variant.algorithm(), options));
      }
    }
    return combined;
  }
}
