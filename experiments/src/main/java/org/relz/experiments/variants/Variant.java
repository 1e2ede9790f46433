package org.relz.experiments.variants;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.relz.parsers.ParseOptions;

/**
 * An algorithm with values for some of its options.
 *
 * @param algorithm the plain name of the parser or compressor
 * @param options the values by the names of their options, in alphabetical order
 */
public record Variant(String algorithm, Map<String, String> options) {
  // An algorithm's name has no space and a value has no comma, so a name can be split at these.
  private static final String OPENING = " (";
  private static final String SEPARATOR = ", ";

  public Variant {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  /** Returns the variant whose {@link #name} this is. */
  public static Variant named(String name) {
    int opening = name.indexOf(OPENING);
    if (opening < 0 || !name.endsWith(")")) {
      return new Variant(name, Map.of());
    }
    Map<String, String> options = new TreeMap<>();
    String list = name.substring(opening + OPENING.length(), name.length() - 1);
    for (String assignment : list.split(SEPARATOR, -1)) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        return new Variant(name, Map.of());
      }
      options.put(sides[0], sides[1]);
    }
    return new Variant(name.substring(0, opening), options);
  }

  /** Returns a name such as {@code pfp-lz (a=1, b=2)}, or the plain name if no option is set. */
  public String name() {
    if (options.isEmpty()) {
      return algorithm;
    }
    return options.entrySet().stream()
        .map(option -> option.getKey() + "=" + option.getValue())
        .collect(joining(SEPARATOR, algorithm + OPENING, ")"));
  }

  /** Returns the given options, and this variant's. */
  public ParseOptions addedTo(ParseOptions given) {
    ParseOptions all = given;
    for (Map.Entry<String, String> option : options.entrySet()) {
      all = all.withOption(option.getKey(), option.getValue());
    }
    return all;
  }
}
