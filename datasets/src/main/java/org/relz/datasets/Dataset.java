package org.relz.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.relz.datasets.generators.Recipe;

/**
 * An entry of {@code datasets.yml}.
 *
 * @param role what the data is, in words
 * @param collection the paper's collection that it is or stands in for
 * @param large whether it belongs with the paper's large collections and not the medium ones
 * @param isFasta whether the finished text is FASTA, headers included, as {@code format: fasta}
 *     says
 * @param credit who made the data, and on what terms it may be used; may be empty
 * @param size the pinned length of the finished text
 * @param sha256 the pinned hash of the finished text
 * @param experiments the only experiments that it takes part in as a member of a suite; if empty,
 *     each experiment decides
 * @param versionSize if the text is a series of versions, the length of a typical one
 */
public record Dataset(
    String name,
    String role,
    Optional<String> collection,
    boolean large,
    List<String> suites,
    Source source,
    Optional<Long> size,
    Optional<String> sha256,
    boolean isFasta,
    String credit,
    List<String> experiments,
    Optional<Long> versionSize,
    PublishedValues published) {

  /** Returns a text that an experiment generates for itself. */
  public static Dataset generated(String name, String role, Recipe recipe) {
    return unlisted(name, role, Source.plain(new Origin.Generated(recipe, Optional.empty())));
  }

  /** Returns a dataset that is in no catalog. */
  private static Dataset unlisted(String name, String role, Source source) {
    return new Dataset(
        name,
        role,
        Optional.empty(),
        false,
        List.of(),
        source,
        Optional.empty(),
        Optional.empty(),
        false,
        "",
        List.of(),
        Optional.empty(),
        PublishedValues.NONE);
  }

  /**
   * Tells whether this takes the role of one of the paper's collections without being that
   * collection. The collection itself is recognized by having the paper's name.
   */
  public boolean isStandIn() {
    return collection.filter(paper -> !paper.equalsIgnoreCase(name)).isPresent();
  }

  /** Returns a user's own file, or the concatenation of the files in a folder. */
  public static Dataset ofPath(Path path) {
    return ofPath(path, false, false, false);
  }

  /** Returns a user's own file or folder, with the steps of {@link Source} that are asked for. */
  static Dataset ofPath(Path path, boolean raw, boolean unpack, boolean fasta) {
    Path absolute = path.toAbsolutePath().normalize();
    return unlisted(
        String.valueOf(Objects.requireNonNullElse(absolute.getFileName(), absolute)),
        "a local file"
            + (unpack ? ", unpacked" : "")
            + (fasta ? ", without FASTA headers and line breaks" : ""),
        new Source(
            new Origin.Local(List.of(absolute)),
            raw,
            unpack,
            List.of(),
            false,
            fasta,
            Optional.empty()));
  }

  /**
   * The name of a cached text is a hash of its {@link Source} as a string, which includes this
   * string if the text is made from another dataset. So this form must not change, or users' caches
   * would be built again.
   */
  @Override
  public String toString() {
    return "Dataset[name=%s, role=%s, collection=%s, large=%s, suites=%s, source=%s, size=%s, sha256=%s]"
        .formatted(name, role, collection, large, suites, source, size, sha256);
  }

  /** Describes how a text's length differs from the pinned one, if it does. */
  Optional<String> sizeMismatch(long actual) {
    return size.filter(pinned -> pinned != actual)
        .map(pinned -> " has " + actual + " bytes, not " + pinned);
  }

  /** Describes how a text's length or hash differs from the pinned one, if either does. */
  Optional<String> mismatch(DatasetFile text) {
    return sizeMismatch(text.size())
        .or(
            () ->
                sha256
                    .filter(pinned -> !pinned.equals(text.sha256()))
                    .map(pinned -> " has the SHA-256 " + text.sha256() + ", not " + pinned));
  }
}
