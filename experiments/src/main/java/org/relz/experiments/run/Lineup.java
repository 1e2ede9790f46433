package org.relz.experiments.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relz.experiments.external.Program;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.Names;
import org.relz.parsers.AlgorithmInfo;

/**
 * The parsers, compressors and programs that a run compares.
 *
 * @param algorithms all algorithms that are loaded, whether or not the user chose them
 * @param subjects the chosen ones, once for each {@link Variant}
 * @param named the names that the user has listed; may be empty
 */
public record Lineup(Algorithms algorithms, List<Subject> subjects, List<String> named) {
  /** Chooses among all the algorithms that are loaded, and these programs. */
  public static Lineup choose(
      Algorithms algorithms, List<Program> programs, List<String> typed, List<String> assignments) {
    List<Subject> all = Subject.all(algorithms.parsers(), algorithms.compressors(), programs);
    return among(all, algorithms, typed, assignments);
  }

  /**
   * Returns the variants of the chosen subjects.
   *
   * @param typed the values of {@code --algorithms}; none for all
   * @param assignments the values of {@code -P}: {@code key=1,2} or {@code algorithm.key=1,2}
   * @throws org.relz.frontend.input.UsageException if a name is unknown, no chosen subject declares
   *     an option, or one of them does not allow a value
   */
  public static Lineup among(
      List<Subject> all, Algorithms algorithms, List<String> typed, List<String> assignments) {
    List<String> named =
        typed.stream()
            .map(name -> Names.choose("algorithm", name.strip(), all, Subject::name).name())
            .toList();
    OptionSweeps sweeps = new OptionSweeps(assignments);
    List<Subject> subjects =
        all.stream()
            .filter(subject -> named.isEmpty() || named.contains(subject.name()))
            .flatMap(
                subject ->
                    sweeps.variantsOf(subject).stream().map(Variant::name).map(subject::named))
            .toList();
    sweeps.refuseUndeclared();
    return new Lineup(algorithms, subjects, named);
  }

  /** Returns what each program declares, by its name. */
  Map<String, AlgorithmInfo> programs() {
    Map<String, AlgorithmInfo> programs = new LinkedHashMap<>();
    subjects.forEach(
        each -> each.program().ifPresent(program -> programs.put(program.name(), each.info())));
    return programs;
  }

  /** Returns the names of the variants that have an option set. */
  public List<String> namesWithOptions() {
    return subjects.stream()
        .filter(each -> !each.name().equals(each.plainName()))
        .map(Subject::name)
        .toList();
  }

  /**
   * Returns the names that must be measured, or else be explained: those listed, or if there are
   * none, all that the user has brought along as plug-ins and programs.
   */
  List<String> askedFor() {
    return !named.isEmpty()
        ? named
        : subjects.stream().filter(this::isUsers).map(Subject::plainName).distinct().toList();
  }

  /** Tells whether a subject is a program, or comes from a plug-in. */
  public boolean isUsers(Subject subject) {
    return subject.program().isPresent()
        || algorithms.plugins().stream()
            .flatMap(
                plugin -> Subject.all(plugin.parsers(), plugin.compressors(), List.of()).stream())
            .anyMatch(
                own -> own.kind() == subject.kind() && own.name().equals(subject.plainName()));
  }
}
