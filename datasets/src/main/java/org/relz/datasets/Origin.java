package org.relz.datasets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relz.datasets.download.MavenFetcher.Artifact;
import org.relz.datasets.generators.Recipe;
import org.relz.datasets.git.GitSource;

/** Where the bytes of a dataset come from. Several files are concatenated in order. */
public sealed interface Origin {
  /** Files, or folders whose files are taken in order of their paths. */
  record Local(List<Path> paths) implements Origin {
    /** Tells whether a path was meant as a shell's pattern, since no file has that name. */
    public static boolean isPattern(Path path) {
      return !Files.exists(path) && path.toString().matches("(?s).*[*?\\[{].*");
    }

    /** Lists the files in the order in which they stand in the text. */
    List<Path> files() throws IOException {
      List<Path> files = new ArrayList<>();
      for (Path path : paths) {
        if (isPattern(path)) {
          throw new FileSystemException(
              path.toString(), null, "a path takes no wildcards; name a folder, or list the files");
        }
        if (Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path)) {
          throw new FileSystemException(
              path.toString(),
              null,
              "a dataset is read many times, so it must be a file or a folder");
        }
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
          tree.filter(Files::isRegularFile)
              .sorted(Comparator.comparing(Path::toString))
              .forEach(files::add);
        } catch (UncheckedIOException e) {
          throw requireNonNull(e.getCause());
        }
      }
      return files;
    }
  }

  /** Files on web servers. */
  record Urls(List<URI> urls) implements Origin {}

  /** Jars in a Maven repository. */
  record Maven(List<Artifact> artifacts) implements Origin {}

  /** Files of a git repository, at one commit or in every version up to it. */
  record Git(GitSource files) implements Origin {}

  /** A generator, with the dataset that its recipe names as its base. */
  record Generated(Recipe recipe, Optional<Dataset> base) implements Origin {}

  /** The text of another dataset. */
  record Derived(Dataset parent) implements Origin {}
}
