package org.relz.frontend.algorithms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;

/** Reads {@code -P name=value}, and checks it against what an algorithm declares. */
public final class OptionValues {
  private OptionValues() {}

  /** Splits each {@code name=value}, and returns the values by name, in the order given. */
  public static Map<String, String> split(List<String> assignments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 0) {
        throw new UsageException("-P takes name=value, not '" + assignment + "'");
      }
      String name = assignment.substring(0, equals).strip();
      if (values.put(name, assignment.substring(equals + 1).strip()) != null) {
        throw new UsageException("the option " + name + " is set twice; keep one");
      }
    }
    return values;
  }

  /** Returns a value as the option itself would print it, or refuses it in a usage error. */
  public static String canonical(AlgorithmOption<?> option, String value) {
    try {
      return String.valueOf(option.parse(value));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the options with the values set. A name that the algorithm lacks is a usage error. */
  public static ParseOptions apply(
      Map<String, String> values, String algorithm, AlgorithmInfo info, ParseOptions options) {
    if (!values.isEmpty() && info.options().isEmpty()) {
      throw new UsageException(algorithm + " has no options to set with -P");
    }
    for (Map.Entry<String, String> value : values.entrySet()) {
      AlgorithmOption<?> option =
          Names.choose(
              algorithm + " option", value.getKey(), info.options(), AlgorithmOption::name);
      options = options.withOption(option.name(), canonical(option, value.getValue()));
    }
    return options;
  }
}
