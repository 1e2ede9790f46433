package org.relz.experiments.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.codec.Compressor;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Task;
import org.relz.experiments.variants.Variant;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;

/**
 * Something that is measured: a parser or a compressor, be it ours, a plug-in's or an external
 * program. An experiment goes by what a subject can do, and a {@link Job} knows how to run it.
 *
 * @param name its name in the results, with the options that the user gave it
 * @param kind whether it parses or compresses
 * @param info what it says about itself
 * @param program its command, if it runs as a process of its own
 */
public record Subject(
    String name,
    Task.Kind kind,
    AlgorithmInfo info,
    boolean usesReference,
    Optional<Program> program) {
  /** The subject of a job that measures a text itself. */
  public static final Subject NONE =
      new Subject("", Task.Kind.PARSE, AlgorithmInfo.of(""), false, Optional.empty());

  public static Subject of(Parser parser) {
    return new Subject(
        parser.name(),
        Task.Kind.PARSE,
        parser.algorithmInfo(),
        parser.usesReference(),
        Optional.empty());
  }

  public static Subject of(Compressor compressor) {
    return new Subject(
        compressor.name(), Task.Kind.COMPRESS, compressor.algorithmInfo(), false, Optional.empty());
  }

  public static Subject of(Program program) {
    return new Subject(
        program.name(),
        program.kind(),
        program.info(),
        program.usesReference(),
        Optional.of(program));
  }

  /** Returns the parsers, then the compressors, then the programs. */
  public static List<Subject> all(
      List<Parser> parsers, List<Compressor> compressors, List<Program> programs) {
    List<Subject> all = new ArrayList<>();
    parsers.forEach(parser -> all.add(of(parser)));
    compressors.forEach(compressor -> all.add(of(compressor)));
    programs.forEach(program -> all.add(of(program)));
    return all;
  }

  public Subject named(String other) {
    return new Subject(other, kind, info, usesReference, program);
  }

  /** Returns its name without options. */
  public String plainName() {
    return program.map(Program::name).orElse(Variant.named(name).algorithm());
  }

  public boolean is(Stage stage) {
    return stage.isNamed(name);
  }

  public boolean keepsToBudget() {
    return info.space() == AlgorithmInfo.Space.BUDGET;
  }

  /** Tells whether it can be given more than ℓ and threads, such as a way to build a reference. */
  public boolean takesAllOptions() {
    return program.isEmpty();
  }

  /** Tells whether it hands over its phrases, and not only their number. */
  public boolean givesPhrases() {
    return program.map(command -> command.format().isPresent()).orElse(true);
  }

  /**
   * Tells whether it approximates LZ without a reference. A bidirectional parser counts another
   * measure. Parsers that work in compressed space are left out too, since they are too slow for
   * the experiments that have no short time limit.
   */
  public boolean approximatesWithoutReference() {
    return !usesReference
        && !info.exact()
        && !info.bidirectional()
        && info.space() != AlgorithmInfo.Space.COMPRESSED;
  }

  /** Returns the default value of one of its options, or "" if it has no such option. */
  public String defaultOf(String option) {
    return info.options().stream()
        .filter(declared -> declared.name().equals(option))
        .map(declared -> String.valueOf(declared.defaultValue()))
        .findAny()
        .orElse("");
  }

  /** Names the subjects whose speed the user wants compared with this one's. */
  public List<String> against() {
    return program.map(Program::against).orElse(List.of());
  }
}
