package org.relz.cli;

import java.io.EOFException;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The sizes that a command's input files had at its start. A mapped file that is cut short reads as
 * zeros up to the end of a page and faults beyond it, and the JVM reports that fault some time
 * later. Only the size tells for certain what has happened.
 */
final class InputSizes {
  private final Map<File, Long> sizes = new LinkedHashMap<>();

  /** Ignores the names that are not those of regular files. */
  InputSizes(List<String> names) {
    names.stream()
        .map(File::new)
        .filter(File::isFile)
        .forEach(file -> sizes.put(file, file.length()));
  }

  /** Returns the error to report if an input has become shorter. */
  Optional<EOFException> truncation() {
    return sizes.entrySet().stream()
        .filter(input -> input.getKey().length() < input.getValue() && input.getKey().isFile())
        .map(input -> new EOFException(input.getKey() + " became shorter while it was read"))
        .findFirst();
  }
}
