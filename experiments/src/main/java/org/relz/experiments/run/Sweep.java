package org.relz.experiments.run;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.relz.experiments.measure.Task.Conditions;
import org.relz.experiments.run.Controls.Variable;
import org.relz.frontend.input.ReferenceSize;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;

/**
 * The jobs of some algorithms on one dataset. An experiment names the variables that matter to
 * them, and {@link #forEach} then does a job for each combination of their values.
 */
public final class Sweep {
  /** Takes the measurements of one setting, and adds their rows. */
  public interface Job {
    void run(Setting setting) throws IOException;
  }

  private final Run run;
  private final Controls controls;
  private List<Setting> settings = List.of(Setting.USUAL);

  Sweep(Run run, Controls controls) {
    this.run = run;
    this.controls = controls;
  }

  /**
   * Varies ℓ, if the algorithm has a reference: over the user's values, or else over {@code usual}.
   * If there are neither, ℓ is not set.
   */
  public Sweep references(boolean usesReference, List<Long> usual) {
    List<ReferenceSize> sizes =
        controls.references().isEmpty()
            ? usual.stream().map(ReferenceSize::ofBytes).toList()
            : controls.references();
    return vary(
        Variable.REFERENCE,
        usesReference ? sizes : List.of(),
        (each, size) -> new Setting(Optional.of(size), each.conditions(), each.isSeeded()));
  }

  /** Varies the budget over the user's values, if the algorithm can keep to one. */
  public Sweep budgets(AlgorithmInfo algorithm) {
    return vary(
        Variable.BUDGET,
        algorithm.space() == AlgorithmInfo.Space.BUDGET ? controls.budgets() : List.of(),
        (each, bytes) ->
            with(
                each,
                new Conditions(
                    OptionalLong.of(bytes),
                    each.conditions().threads(),
                    each.conditions().seed())));
  }

  /** Says that the jobs are timed, and varies their threads. By default they get all cores. */
  public Sweep timed() {
    run.noteUse(Variable.REPEATS);
    return vary(
        Variable.THREADS,
        controls.threads().isEmpty()
            ? List.of((long) ParseOptions.defaults().threads())
            : controls.threads(),
        (each, count) ->
            with(
                each,
                new Conditions(
                    each.conditions().limit(), OptionalLong.of(count), each.conditions().seed())));
  }

  /** Varies the seed from 1 on, if the jobs draw at random. */
  public Sweep seeds(boolean isRandom) {
    return vary(
        Variable.SEEDS,
        LongStream.rangeClosed(1, isRandom ? controls.seeds().orElse(1) : 0).boxed().toList(),
        (each, seed) ->
            new Setting(
                each.reference(),
                new Conditions(each.conditions().limit(), each.conditions().threads(), seed),
                true));
  }

  private static Setting with(Setting setting, Conditions conditions) {
    return new Setting(setting.reference(), conditions, setting.isSeeded());
  }

  private <T> Sweep vary(Variable variable, List<T> values, BiFunction<Setting, T, Setting> set) {
    if (!values.isEmpty()) {
      run.noteUse(variable);
      settings =
          settings.stream()
              .flatMap(each -> values.stream().map(value -> set.apply(each, value)))
              .toList();
    }
    return this;
  }

  /** Does the job once for each setting that falls to this run's shard. */
  public void forEach(Job job) throws IOException {
    for (Setting setting : settings) {
      run.doIfInShard(setting, job);
    }
  }
}
