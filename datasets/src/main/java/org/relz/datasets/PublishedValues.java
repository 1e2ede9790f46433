package org.relz.datasets;

import java.util.List;
import java.util.Map;

/**
 * Measures of a dataset that others have published.
 *
 * @param values by the name of the CSV column that has our own value of the measure
 * @param source who published them, and where
 */
public record PublishedValues(Map<String, Long> values, String source) {
  /** The measures that can be cited, by the names of their CSV columns. */
  public static final List<String> MEASURES = List.of("z", "r", "r_without_marker");

  static final PublishedValues NONE = new PublishedValues(Map.of(), "");
}
