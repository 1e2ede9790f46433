package org.relz.experiments.datasets;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.relz.experiments.datasets.download.Artifact;
import org.relz.experiments.datasets.git.GitSource;
import org.relz.experiments.generators.Recipe;

/** Where the bytes of a dataset come from. Several files are concatenated in order. */
public sealed interface Origin {
  /** Files, or folders whose files are taken in order of their paths. */
  record Local(List<Path> paths) implements Origin {}

  record Urls(List<URI> urls) implements Origin {}

  record Maven(List<Artifact> artifacts) implements Origin {}

  /** Files of a git repository, at one commit or in every version up to it. */
  record Git(GitSource files) implements Origin {}

  /** A generator, with the dataset that its recipe names as its base. */
  record Generated(Recipe recipe, Optional<Dataset> base) implements Origin {}

  /** The text of another dataset. */
  record Derived(Dataset parent) implements Origin {}
}
