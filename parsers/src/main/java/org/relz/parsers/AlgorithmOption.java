package org.relz.parsers;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A setting that belongs to one algorithm, with its type and its default. The algorithm declares it
 * in its {@link AlgorithmInfo} and reads it with {@link ParseOptions#option}. Users set it with
 * {@code -P name=value} or {@link ParseOptions#withOption}.
 *
 * @param <T> the type of the value
 */
public abstract class AlgorithmOption<T> {
  private final String name;
  private final T defaultValue;
  private final String type;
  private final String summary;

  private AlgorithmOption(String name, T defaultValue, String type, String summary) {
    if (!isName(name)) {
      throw new IllegalArgumentException(
          "an option's name is a lower-case letter, then letters, digits and '-'; not '"
              + name
              + "'");
    }
    this.name = name;
    this.defaultValue = defaultValue;
    this.type = type;
    this.summary = summary;
  }

  /** Returns an option that is a whole number from {@code min} to {@code max}, both included. */
  public static AlgorithmOption<Integer> integer(
      String name, int defaultValue, int min, int max, String summary) {
    String type = "an integer from " + min + " to " + max;
    return new AlgorithmOption<>(name, defaultValue, type, summary) {
      @Override
      Optional<Integer> read(String text) {
        int value = Integer.parseInt(text);
        return min <= value && value <= max ? Optional.of(value) : Optional.empty();
      }
    }.withValidDefault();
  }

  /** Returns an option that is a number from {@code min} to {@code max}, both included. */
  public static AlgorithmOption<Double> decimal(
      String name, double defaultValue, double min, double max, String summary) {
    String type = "a number from " + min + " to " + max;
    return new AlgorithmOption<>(name, defaultValue, type, summary) {
      @Override
      Optional<Double> read(String text) {
        // Double.parseDouble would also take NaN, hexadecimal and a trailing d or f.
        double value = new BigDecimal(text).doubleValue();
        return min <= value && value <= max ? Optional.of(value) : Optional.empty();
      }
    }.withValidDefault();
  }

  /** Returns an option that is {@code true} or {@code false}. */
  public static AlgorithmOption<Boolean> flag(String name, boolean defaultValue, String summary) {
    return new AlgorithmOption<>(name, defaultValue, "true or false", summary) {
      @Override
      Optional<Boolean> read(String text) {
        boolean value = text.equalsIgnoreCase("true");
        return value || text.equalsIgnoreCase("false") ? Optional.of(value) : Optional.empty();
      }
    };
  }

  /** Returns an option that is one of the given words. */
  public static AlgorithmOption<String> choice(
      String name, String defaultValue, List<String> words, String summary) {
    List<String> allowed = List.copyOf(words);
    String type = "one of " + String.join(", ", allowed);
    return new AlgorithmOption<>(name, defaultValue, type, summary) {
      @Override
      Optional<String> read(String text) {
        return allowed.contains(text) ? Optional.of(text) : Optional.empty();
      }
    }.withValidDefault();
  }

  /** Returns the name that users set the option by. */
  public final String name() {
    return name;
  }

  /** Returns the value that the option has unless it is set. */
  public final T defaultValue() {
    return defaultValue;
  }

  /** Returns the values that the option takes, in words, such as "an integer from 1 to 64". */
  public final String type() {
    return type;
  }

  /** Returns the line of text that says what the option does. */
  public final String summary() {
    return summary;
  }

  /**
   * Returns the value that a user wrote.
   *
   * @throws IllegalArgumentException if the text is no value of this option's {@link #type}
   */
  public final T parse(String text) {
    Optional<T> value;
    try {
      value = read(text);
    } catch (NumberFormatException notANumber) {
      value = Optional.empty();
    }
    if (value.isEmpty()) {
      throw new IllegalArgumentException(
          "the option " + name + " must be " + type + ", not '" + text + "'");
    }
    return value.get();
  }

  /** Returns the value in the text, or nothing if it is not one that the option allows. */
  abstract Optional<T> read(String text);

  final AlgorithmOption<T> withValidDefault() {
    parse(String.valueOf(defaultValue));
    return this;
  }

  // No regular expression: compiling one would add to the start-up time of every command.
  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean letter = c >= 'a' && c <= 'z';
      if (!letter && (i == 0 || !(c == '-' || (c >= '0' && c <= '9')))) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}
