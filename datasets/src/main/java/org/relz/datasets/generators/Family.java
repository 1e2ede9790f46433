package org.relz.datasets.generators;

import java.util.List;

/** The families of generated texts, and the parameters that each takes. */
public enum Family {
  FIBONACCI("length"),
  THUE_MORSE("length"),
  RUN_RICH("length"),
  LOWER_BOUND("bits"),
  EXAMPLE1("bits"),
  MUTATED("base length alphabet copies rate seed"),
  FASTA("base length alphabet copies rate seed"),
  RANDOM("length alphabet seed");

  private final String parameters;

  Family(String parameters) {
    this.parameters = parameters;
  }

  boolean takes(String parameter) {
    return List.of(parameters.split(" ")).contains(parameter);
  }
}
