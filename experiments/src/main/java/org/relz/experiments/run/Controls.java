package org.relz.experiments.run;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relz.frontend.input.ReferenceSize;

/**
 * The variables of an experiment that the user has set. An empty list leaves the choice to the
 * experiment, and any other has each of its values measured.
 *
 * @param budgets bounds on the memory of a job's whole process, in bytes
 * @param seeds how often a random reference is drawn
 * @param repeats how often a timed job is run for its times
 */
public record Controls(
    List<ReferenceSize> references,
    List<Long> budgets,
    List<Long> threads,
    OptionalInt seeds,
    OptionalInt repeats,
    Shard shard) {
  public static final Controls NONE =
      new Controls(
          List.of(), List.of(), List.of(), OptionalInt.empty(), OptionalInt.empty(), Shard.WHOLE);

  /** A variable, with the option that sets it. */
  enum Variable {
    REFERENCE("-l"),
    BUDGET("--memory"),
    THREADS("--threads"),
    SEEDS("--seeds"),
    REPEATS("--repeats");

    final String option;

    Variable(String option) {
      this.option = option;
    }
  }

  boolean sets(Variable variable) {
    return !values(variable).isEmpty();
  }

  /** Lists the options that set these variables. More repeats give the same jobs, so not those. */
  String describe(Set<Variable> used) {
    return used.stream()
        .filter(variable -> sets(variable) && variable != Variable.REPEATS)
        .map(variable -> "; " + variable.option + " " + values(variable))
        .collect(Collectors.joining());
  }

  private String values(Variable variable) {
    Stream<?> values =
        switch (variable) {
          case REFERENCE -> references.stream().map(ReferenceSize::typed);
          case BUDGET -> budgets.stream();
          case THREADS -> threads.stream();
          case SEEDS -> seeds.stream().boxed();
          case REPEATS -> repeats.stream().boxed();
        };
    return values.map(String::valueOf).collect(Collectors.joining(","));
  }
}
