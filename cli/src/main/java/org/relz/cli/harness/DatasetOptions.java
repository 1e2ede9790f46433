package org.relz.cli.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.relz.cli.io.Console;
import org.relz.cli.io.ContentOption;
import org.relz.datasets.Catalog;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.DatasetStore;
import org.relz.datasets.LocalCopy;
import org.relz.datasets.Origin;
import org.relz.frontend.input.UsageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options by which the harness commands choose datasets and say where to read them. */
final class DatasetOptions {
  @Option(
      names = "--suite",
      paramLabel = "NAME",
      description = "quick, standard, real, paper, or another suite of the catalog.")
  Optional<String> suite = Optional.empty();

  @Option(
      names = "--dataset",
      paramLabel = "NAME|PATH",
      description = "A dataset, file or folder to use in place of a suite. May be repeated.")
  List<String> named = new ArrayList<>();

  @Option(names = "--unpack", description = "Open the archives among the files given by --dataset.")
  boolean unpack;

  @Mixin ContentOption content = new ContentOption();

  @Option(
      names = "--fasta",
      description = "Keep only the sequences of the FASTA files given by --dataset.")
  boolean fasta;

  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      description = "The catalog; by default ./datasets.yml, or else the built-in one.")
  Optional<Path> catalog = Optional.empty();

  @Option(
      names = "--local",
      paramLabel = "NAME=PATH",
      description =
          "Read a dataset from your own copy: a clone of its repository, or its finished text,"
              + " plain or compressed. May be repeated, or list several pairs with commas.")
  List<String> local = new ArrayList<>();

  private Optional<Catalog> alreadyRead = Optional.empty();
  private Optional<DatasetStore> opened = Optional.empty();

  private final String defaultSuite;
  // Fetching hashes the whole text, so it is done once for all experiments.
  private final Map<String, DatasetFile> fetched = new HashMap<>();

  DatasetOptions() {
    this("quick");
  }

  DatasetOptions(String defaultSuite) {
    this.defaultSuite = defaultSuite;
  }

  /**
   * Names the folder of the results: the suite, or "custom" with {@code --dataset}, so that such a
   * run never overwrites the results of a suite.
   */
  String label() {
    return named.isEmpty() ? suite.orElse(defaultSuite) : "custom";
  }

  /** Reads the catalog once, since it may come from a pipe. */
  Catalog readCatalog() throws IOException {
    if (alreadyRead.isEmpty()) {
      alreadyRead = Optional.of(Catalog.find(catalog));
    }
    return alreadyRead.get();
  }

  List<Dataset> chosen() throws IOException {
    Catalog all = readCatalog();
    if (content.raw && unpack) {
      throw new UsageException("give either --raw or --unpack, not both");
    }
    List<Dataset> chosen =
        named.isEmpty() ? all.suite(label()) : all.resolve(named, content.raw, unpack, fasta);
    if ((content.raw || unpack || fasta) && all.all().containsAll(chosen)) {
      throw new UsageException(
          "--raw, --unpack and --fasta apply to a file or folder given by --dataset;"
              + " a dataset of the catalog takes raw: true, unpack: true and fasta: true in its source");
    }
    return chosen;
  }

  /**
   * Fetches the datasets given by {@code --dataset}, or else the wanted datasets of the suite. A
   * dataset of the suite whose local files are missing is skipped.
   */
  List<DatasetFile> fetch(Predicate<Dataset> wanted, Console console) throws IOException {
    DatasetStore store = store(console);
    List<DatasetFile> files = new ArrayList<>();
    for (Dataset dataset : chosen()) {
      if (named.isEmpty() && !wanted.test(dataset)) {
        continue;
      }
      Optional<Path> missing = store.missingPath(dataset);
      if (named.isEmpty() && missing.isPresent() && !Origin.Local.isPattern(missing.get())) {
        console.note("skipping " + dataset.name() + ": nothing is at " + missing.get());
      } else {
        DatasetFile file = fetched.get(dataset.name());
        if (file == null) {
          file = store.fetch(dataset);
          fetched.put(dataset.name(), file);
          if (!dataset.credit().isEmpty()) {
            console.note(dataset.name() + ": " + dataset.credit());
          }
        }
        files.add(file);
      }
    }
    return files;
  }

  /** Returns the command's one store, which knows the copies given by {@code --local}. */
  DatasetStore store(Console console) throws IOException {
    if (opened.isEmpty()) {
      opened =
          Optional.of(
              new DatasetStore(
                  DatasetStore.defaultCache(),
                  local.isEmpty() ? Map.of() : LocalCopy.parse(local, readCatalog()),
                  console::note));
    }
    return opened.get();
  }
}
