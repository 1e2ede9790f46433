package org.relz.datasets;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relz.frontend.files.Sha256;
import org.relz.frontend.input.Names;

/**
 * Decides where the finished text of a dataset is: in a file of the user's, or in the cache.
 *
 * <p>A cached text is named by a hash of all that went into it, so a changed source is built again.
 */
final class TextLocations {
  /**
   * Part of the name of every cached text and download. Raise it whenever a change to the code
   * makes the same source give another text, so that texts built by the old code are not used.
   */
  static final String CACHE_VERSION = "2";

  private final Path cache;
  private final Map<String, LocalCopy> copies;

  TextLocations(Path cache, Map<String, LocalCopy> copies) {
    this.cache = cache;
    this.copies = copies;
  }

  /** Returns the path of the text, which may not have been built yet. */
  Path of(Dataset dataset) throws IOException {
    Optional<Path> own = usersFile(dataset);
    if (own.isPresent()) {
      return own.get();
    }
    String inputs = dataset.source() + localState(dataset);
    // Some caches hold 7z files and Debian packages unopened, under the name without this mark.
    boolean marked = inputs.contains("unpack=true") && inputs.matches("(?is).*\\.(7z|deb)\\b.*");
    String key = Sha256.of(CACHE_VERSION + inputs + (marked ? "opened" : ""));
    return cache.resolve(Names.forFile(dataset.name()) + "-" + key.substring(0, 12));
  }

  /** Returns the user's file if that is the finished text, which then needs no cached copy. */
  Optional<Path> usersFile(Dataset dataset) {
    if (copyOf(dataset).isPresent()) {
      return copyOf(dataset, LocalCopy.Kind.TEXT);
    }
    return dataset.source().origin() instanceof Origin.Local local
            && dataset.source().with(local, false).equals(Source.plain(local))
            && local.paths().size() == 1
            && !dataset.source().takesContentOf(local.paths().get(0).toString())
        ? Optional.of(local.paths().get(0)).filter(Files::isRegularFile)
        : Optional.empty();
  }

  Optional<LocalCopy> copyOf(Dataset dataset) {
    return Optional.ofNullable(copies.get(dataset.name()));
  }

  Optional<Path> copyOf(Dataset dataset, LocalCopy.Kind kind) {
    return copyOf(dataset).filter(copy -> copy.kind() == kind).map(LocalCopy::path);
  }

  /** Returns the dataset's source, with the user's clone in place of its git repository. */
  Source sourceOf(Dataset dataset) {
    Source source = dataset.source();
    Optional<Path> clone = copyOf(dataset, LocalCopy.Kind.CLONE);
    return clone.isPresent() && source.origin() instanceof Origin.Git git
        ? source.with(new Origin.Git(git.files().inClone(clone.get())), source.raw())
        : source;
  }

  /**
   * Describes the files on this machine that the text is made from, by path, size and time.
   *
   * <p>A local copy is left out if a commit or a SHA-256 vouches for it. The text is then the one
   * that the origin gives, so it takes the same name, and later runs find it without the copy.
   */
  private String localState(Dataset dataset) throws IOException {
    Optional<LocalCopy> copy = copyOf(dataset);
    if (copy.isPresent()) {
      boolean pinned = copy.get().kind() == LocalCopy.Kind.CLONE || dataset.sha256().isPresent();
      return pinned ? "" : describe(List.of(copy.get().path()));
    }
    Origin origin = dataset.source().origin();
    if (origin instanceof Origin.Local local) {
      List<Path> files = local.files();
      return describe(files) + contentMark(dataset.source(), files.stream().map(Path::toString));
    }
    if (origin instanceof Origin.Urls remote) {
      return contentMark(dataset.source(), remote.urls().stream().map(URI::getPath));
    }
    if (origin instanceof Origin.Derived derived) {
      return localState(derived.parent());
    }
    if (origin instanceof Origin.Generated generated && generated.base().isPresent()) {
      return localState(generated.base().get());
    }
    return "";
  }

  /** Keeps the content of compressed files apart from a cached text of their bytes. */
  private static String contentMark(Source source, Stream<String> files) {
    return files.anyMatch(source::takesContentOf) ? "content" : "";
  }

  private static String describe(List<Path> files) throws IOException {
    StringBuilder state = new StringBuilder();
    for (Path file : files) {
      state.append(List.of(file, Files.size(file), Files.getLastModifiedTime(file)));
    }
    return state.toString();
  }
}
