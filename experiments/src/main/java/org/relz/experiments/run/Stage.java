package org.relz.experiments.run;

import java.util.List;
import java.util.stream.Stream;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.Variant;

/**
 * The parsers that are the stages of ReLZ. Each stage starts with a whole run of the one before,
 * and reports its count too. The paper's tables and claims are about {@link #SECOND}.
 */
public enum Stage {
  FIRST("rlz-pref", "first_stage"),
  SECOND("relz", "second_stage"),
  /** Our refinement. */
  REFINED("relz-refined", "phrases");

  private final String parser;
  // The figure under which a run of a later stage reports the phrases of this one.
  final String count;

  Stage(String parser, String count) {
    this.parser = parser;
    this.count = count;
  }

  public String parser() {
    return parser;
  }

  /** Tells whether a name is that of this stage's parser, with or without options. */
  public boolean isNamed(String name) {
    return Variant.named(name).algorithm().equals(parser);
  }

  /** Keeps the rows of this stage's parser with its default options. */
  public Table rows(Table results) {
    return results.where("algorithm", parser);
  }

  /** Returns the earlier stages among these parsers, if this stage is among them too. */
  public List<Stage> earlierAmong(List<String> names) {
    return names.stream()
        .flatMap(name -> Stream.of(values()).filter(stage -> stage.parser.equals(name)))
        .filter(stage -> stage.compareTo(this) < 0 && names.contains(parser))
        .toList();
  }
}
