package org.relz.frontend.input;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up what users name. */
public final class Names {
  private Names() {}

  /** Returns the choice of that name, or lists the names in a {@link UsageException}. */
  public static <T> T choose(
      String kind, String name, Collection<T> choices, Function<T, String> nameOf) {
    for (T choice : choices) {
      if (nameOf.apply(choice).equals(name)) {
        return choice;
      }
    }
    // The names may differ invisibly: by surrounding space, or by how an accent is encoded.
    for (T choice : choices) {
      if (TypedText.normalize(nameOf.apply(choice)).equals(TypedText.normalize(name))) {
        return choice;
      }
    }
    String known = choices.stream().map(nameOf).collect(Collectors.joining(", "));
    throw new UsageException("unknown " + kind + " '" + name + "'; choose from: " + known);
  }

  /** Returns the constant that users know by that name, in any letter case. */
  public static <E extends Enum<E>> E choose(String kind, String name, E[] constants) {
    return Stream.of(constants)
        .filter(constant -> of(constant).equalsIgnoreCase(TypedText.strip(name)))
        .findFirst()
        .orElseGet(() -> choose(kind, name, List.of(constants), Names::of));
  }

  /** Returns the name that users know a constant by: {@code THUE_MORSE} is {@code thue-morse}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a name with everything that is awkward in a file name replaced. */
  public static String forFile(String name) {
    return name.replaceAll("[^A-Za-z0-9._-]", "_").replaceFirst("^[.-]", "_");
  }
}
