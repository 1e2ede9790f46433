package org.relz.experiments.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.relz.experiments.generators.Recipe;

/**
 * An entry of {@code datasets.yml}.
 *
 * @param role what the data is, in words
 * @param collection the paper's collection that it is or stands in for
 * @param large whether it belongs with the paper's large collections and not the medium ones
 */
public record Dataset(
    String name,
    String role,
    Optional<String> collection,
    boolean large,
    List<String> suites,
    Source source,
    Optional<Long> size,
    Optional<String> sha256) {

  /** Returns a text that an experiment generates for itself. */
  public static Dataset generated(String name, String role, Recipe recipe) {
    return new Dataset(
        name,
        role,
        Optional.empty(),
        false,
        List.of(),
        Source.plain(new Origin.Generated(recipe, Optional.empty())),
        Optional.empty(),
        Optional.empty());
  }

  /** A stand-in never carries the name of the paper's collection. */
  public boolean isStandIn() {
    return collection.filter(paper -> !paper.equalsIgnoreCase(name)).isPresent();
  }

  /** Returns a user's own file, or the concatenation of the files in a folder. */
  public static Dataset ofPath(Path path) {
    return ofPath(path, false, false);
  }

  /** Returns a user's own file or folder, with the steps of {@link Source} that are asked for. */
  static Dataset ofPath(Path path, boolean unpack, boolean fasta) {
    Path absolute = path.toAbsolutePath().normalize();
    return new Dataset(
        String.valueOf(Objects.requireNonNullElse(absolute.getFileName(), absolute)),
        "a local file"
            + (unpack ? ", unpacked" : "")
            + (fasta ? ", without FASTA headers and line breaks" : ""),
        Optional.empty(),
        false,
        List.of(),
        new Source(new Origin.Local(List.of(absolute)), unpack, List.of(), fasta, Optional.empty()),
        Optional.empty(),
        Optional.empty());
  }
}
