package org.relz.frontend.command;

import java.io.EOFException;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The sizes that a command's input files had at its start, by which it notices that another process
 * has truncated one. Reading does not show that reliably: a mapped file that is cut short reads as
 * zeros up to the end of a page, and the JVM reports the fault beyond that page only some time
 * later.
 */
public final class InputSizes {
  private final Map<File, Long> sizes = new LinkedHashMap<>();

  /** Ignores the names that are not those of regular files. */
  public InputSizes(List<String> names) {
    names.stream()
        .map(File::new)
        .filter(File::isFile)
        .forEach(file -> sizes.put(file, file.length()));
  }

  /** Returns the error to report if an input has become shorter. */
  public Optional<EOFException> truncation() {
    return sizes.entrySet().stream()
        .filter(input -> input.getKey().length() < input.getValue() && input.getKey().isFile())
        .map(input -> new EOFException(input.getKey() + " became shorter while it was read"))
        .findFirst();
  }

  /**
   * If an input has become shorter, that is the cause to report, and the failure only a symptom.
   */
  public Throwable causeOf(Throwable failure) {
    return truncation().map(Throwable.class::cast).orElse(failure);
  }
}
