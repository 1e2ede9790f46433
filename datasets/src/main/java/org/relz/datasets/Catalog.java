package org.relz.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.TextFiles;
import org.relz.frontend.input.UsageException;

/** The datasets of a {@code datasets.yml}. */
public final class Catalog {
  private static final String FILE_NAME = "datasets.yml";

  private final List<Dataset> datasets;

  private Catalog(List<Dataset> datasets) {
    this.datasets = datasets;
  }

  public static Catalog read(Path file) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    return new Catalog(new CatalogReader(folder).read(TextFiles.read(file), file.toString()));
  }

  /** Reads the given file, or else the one in the working folder, or else the built-in one. */
  public static Catalog find(Optional<Path> file) throws IOException {
    if (file.isPresent() || Files.exists(Path.of(FILE_NAME))) {
      return read(file.orElse(Path.of(FILE_NAME)));
    }
    try (InputStream in = requireNonNull(Catalog.class.getResourceAsStream("/" + FILE_NAME))) {
      String yaml = new String(in.readAllBytes(), UTF_8);
      return new Catalog(new CatalogReader(Path.of("").toAbsolutePath()).read(yaml, FILE_NAME));
    }
  }

  public List<Dataset> all() {
    return datasets;
  }

  /** Returns the datasets of a suite, in the catalog's order. */
  public List<Dataset> suite(String name) {
    List<String> suites = datasets.stream().flatMap(d -> d.suites().stream()).distinct().toList();
    String suite = Names.choose("suite", name, suites, Function.identity());
    return datasets.stream().filter(dataset -> dataset.suites().contains(suite)).toList();
  }

  /** Returns the datasets of these names, taking any other word as a file or folder. */
  public List<Dataset> resolve(List<String> namesOrPaths) {
    return resolve(namesOrPaths, false, false, false);
  }

  /**
   * Returns the datasets of these names or paths. The steps {@code raw}, {@code unpack} and {@code
   * fasta} are applied to the paths, and not to the catalog's datasets.
   */
  public List<Dataset> resolve(
      List<String> namesOrPaths, boolean raw, boolean unpack, boolean fasta) {
    Map<String, Dataset> chosen = new LinkedHashMap<>();
    for (String word : namesOrPaths) {
      Dataset dataset = resolve(word);
      if (!datasets.contains(dataset)) {
        dataset = Dataset.ofPath(Path.of(word), raw, unpack, fasta);
      }
      Dataset other = chosen.put(dataset.name(), dataset);
      if (other != null && !other.equals(dataset)) {
        throw new UsageException("two datasets are called '" + dataset.name() + "'; rename one");
      }
    }
    return List.copyOf(chosen.values());
  }

  /** Returns the dataset of that name, or else the file or folder at that path. */
  public Dataset resolve(String nameOrPath) {
    boolean listed = datasets.stream().anyMatch(dataset -> dataset.name().equals(nameOrPath));
    return listed || nameOrPath.isEmpty() || !Files.exists(Path.of(nameOrPath))
        ? Names.choose("dataset or file", nameOrPath, datasets, Dataset::name)
        : Dataset.ofPath(Path.of(nameOrPath));
  }
}
