package org.relz.datasets;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.output.TaggedOutputStream;
import org.relz.datasets.download.Download.RestartException;
import org.relz.datasets.text.Warnings;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Sha256;

/** Builds datasets once, keeps them in a cache folder, and checks them whenever they are used. */
public final class DatasetStore {
  // How often one URL may be downloaded from its first byte before the dataset is given up.
  private static final int STARTS_OF_A_DOWNLOAD = 3;

  private final Path cache;
  private final TextLocations locations;
  private final Consumer<String> log;

  public DatasetStore(Path cache, Consumer<String> log) {
    this(cache, Map.of(), log);
  }

  /** Makes a store that reads the named datasets from the user's copies. */
  public DatasetStore(Path cache, Map<String, LocalCopy> copies, Consumer<String> log) {
    this.locations = new TextLocations(cache, copies);
    this.cache = cache;
    this.log = log;
  }

  public Path cache() {
    return cache;
  }

  /** Returns {@code $RELZ_CACHE}, or {@code relz} in the user's cache folder. */
  public static Path defaultCache() {
    String chosen = Objects.toString(System.getenv("RELZ_CACHE"), "");
    String base = Objects.toString(System.getenv("XDG_CACHE_HOME"), "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    return base.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".cache", "relz")
        : Path.of(base, "relz");
  }

  /** Returns a local path that the dataset is read from, and that is not there. */
  public Optional<Path> missingPath(Dataset dataset) {
    return locations.copyOf(dataset).isEmpty()
            && dataset.source().origin() instanceof Origin.Local local
        ? local.paths().stream().filter(path -> !Files.exists(path)).findFirst()
        : Optional.empty();
  }

  /** Tells whether the text is on disk already. */
  public boolean isReady(Dataset dataset) throws IOException {
    return missingPath(dataset).isEmpty() && Files.exists(locations.of(dataset));
  }

  /** Returns the dataset's text, fetching or generating it if need be, and logs its warnings. */
  public DatasetFile fetch(Dataset dataset) throws IOException {
    DatasetFile file = fetchQuietly(dataset);
    file.warnings().forEach(warning -> log.accept("warning: " + warning));
    return file;
  }

  /** Returns the dataset's text, and leaves its warnings for the caller to report. */
  DatasetFile fetchQuietly(Dataset dataset) throws IOException {
    Path file = locations.of(dataset);
    if (locations.copyOf(dataset, LocalCopy.Kind.TEXT).isPresent()) {
      return useInPlace(dataset, file);
    }
    if (Files.exists(file)) {
      boolean usersFile = locations.usersFile(dataset).isPresent();
      List<String> warnings =
          !usersFile
              ? Warnings.readBeside(file)
              : dataset.source().raw() ? List.of() : Warnings.ofOwnFile(file);
      DatasetFile found =
          new DatasetFile(dataset, file, Files.size(file), Sha256.of(file), warnings);
      Optional<String> mismatch = dataset.mismatch(found);
      if (mismatch.isEmpty()) {
        return found;
      }
      if (usersFile) {
        throw mismatchError(dataset, mismatch.get());
      }
      log.accept("the cached copy of " + dataset.name() + " is damaged");
    }
    log.accept("preparing " + dataset.name());
    Map<URI, Integer> failedStarts = new HashMap<>();
    while (true) {
      try {
        return build(dataset, file, false);
      } catch (RestartException e) {
        if (failedStarts.merge(e.url, 1, Integer::sum) == STARTS_OF_A_DOWNLOAD) {
          throw e;
        }
      }
    }
  }

  /**
   * Builds the text under a temporary name, and moves it to {@code file} if it matches the pins.
   */
  private DatasetFile build(Dataset dataset, Path file, boolean raw) throws IOException {
    Files.createDirectories(cache);
    try (PendingFile pending = new PendingFile(file)) {
      MessageDigest digest = Sha256.digest();
      // TaggedOutputStream marks its own exceptions, so that Unpacker does not report a full disk
      // as a damaged archive.
      OutputStream target = new TaggedOutputStream(pending.stream());
      OutputStream out = new BufferedOutputStream(new DigestOutputStream(target, digest), 1 << 16);
      Assembler assembler = new Assembler(this, dataset.sha256().isPresent(), raw, log);
      Optional<Path> compressed = locations.copyOf(dataset, LocalCopy.Kind.COMPRESSED_TEXT);
      if (compressed.isPresent()) {
        assembler.decompress(compressed.get(), out);
      } else {
        assembler.write(locations.sourceOf(dataset), out);
      }
      out.flush();
      DatasetFile built =
          new DatasetFile(
              dataset,
              file,
              Files.size(pending.path()),
              Sha256.finish(digest),
              assembler.warnings());
      Optional<String> mismatch = dataset.mismatch(built);
      if (mismatch.isPresent() && assembler.tookContent()) {
        // A catalog may pin the compressed bytes without saying raw: true.
        try {
          return build(dataset, file, true);
        } catch (IOException neither) {
          log.accept(
              "the compressed bytes of " + dataset.name() + " are not the pinned text either");
        }
      }
      if (mismatch.isPresent()) {
        assembler.discardDownloads();
        throw mismatchError(dataset, mismatch.get());
      }
      Warnings.writeBeside(file, built.warnings());
      pending.commit(true);
      return built;
    }
  }

  /** Checks the user's copy of a finished text, which is then used where it is. */
  private DatasetFile useInPlace(Dataset dataset, Path file) throws IOException {
    long size = Files.size(file);
    Optional<String> mismatch = dataset.sizeMismatch(size);
    if (mismatch.isEmpty()) {
      String sha256 = LocalCopy.sha256(file, cache.resolve("hashes"), log);
      DatasetFile found = new DatasetFile(dataset, file, size, sha256);
      mismatch = dataset.mismatch(found);
      if (mismatch.isEmpty()) {
        return found;
      }
    }
    throw mismatchError(dataset, mismatch.get());
  }

  private IOException mismatchError(Dataset dataset, String mismatch) {
    return new IOException(
        locations
            .copyOf(dataset)
            .map(
                copy ->
                    dataset.name()
                        + " from "
                        + copy.path()
                        + mismatch
                        + "; give --local the finished text, or a clone of its repository")
            .orElse(dataset.name() + mismatch + "; check the source, or correct the entry"));
  }

  /**
   * Tells whether a text that is made from {@code parent} should read the parent's finished text.
   * Otherwise it is built from the parent's origin, of which a prefix needs only the start.
   */
  boolean prefersFinishedText(Dataset parent) throws IOException {
    return locations.copyOf(parent).isPresent()
        || (parent.source().origin() instanceof Origin.Git && isReady(parent));
  }
}
