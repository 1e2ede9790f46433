package org.relz.cli.archive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relz.codec.Container;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The level of compression: {@code --level N}, or {@code -1} to {@code -9} as in gzip. */
final class LevelOptions {
  private static final int HIGHEST = 9;

  @Option(
      names = "--level",
      paramLabel = "N",
      description = "From 1, the fastest, to 9, the smallest; 6 by default. -1 to -9 say the same.")
  @Nullable Integer level;

  private final List<OptionSpec> digits = new ArrayList<>();

  @Spec
  void addDigits(CommandSpec options) {
    for (int digit = 1; digit <= HIGHEST; digit++) {
      digits.add(OptionSpec.builder("-" + digit).initialValue(false).hidden(true).build());
    }
    digits.forEach(options::addOption);
  }

  /** Returns the level that the user gave, if any. */
  OptionalInt given() {
    Set<Integer> levels = new HashSet<>();
    if (level != null) {
      levels.add(level);
    }
    for (int digit = 1; digit <= HIGHEST; digit++) {
      if (digits.get(digit - 1).<Boolean>getValue()) {
        levels.add(digit);
      }
    }
    if (levels.size() > 1 || levels.stream().anyMatch(number -> number < 1 || number > HIGHEST)) {
      throw new UsageException("give one level, from 1 to 9");
    }
    return levels.stream().mapToInt(Integer::intValue).findAny();
  }

  ParseOptions applyTo(ParseOptions options) {
    return given().isPresent() ? Container.withLevel(options, given().orElseThrow()) : options;
  }
}
