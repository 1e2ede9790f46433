package org.relz.datasets.unpack;

import java.io.InputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;

/** What a name in an archive stands for. */
public sealed interface Member {
  record File(IOSupplier<InputStream> content) implements Member {}

  record SymbolicLink(String target) implements Member {}

  record Folder() implements Member {}

  /** Returns a name without {@code ./} and without slashes at its ends; the root is empty. */
  static String normalize(String name) {
    return Stream.of(name.split("/"))
        .filter(part -> !part.isEmpty() && !part.equals("."))
        .collect(Collectors.joining("/"));
  }

  static String parent(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }
}
