package org.relz.experiments.datasets;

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
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Sha256;
import org.relz.frontend.input.Names;

/** Builds datasets once, keeps them in a cache folder, and checks them whenever they are used. */
public final class DatasetStore {
  /**
   * Part of the name of every cached text and download. Change it whenever the same source comes to
   * give another text, so that what was cached by the earlier rules is not used again.
   */
  static final String CACHE_VERSION = "2";

  private static final int STARTS_OF_A_DOWNLOAD = 3;

  private final Path cache;
  private final Consumer<String> log;

  public DatasetStore(Path cache, Consumer<String> log) {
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

  /** Tells whether the dataset is read from local paths that are not there. */
  public static boolean isMissing(Dataset dataset) {
    return dataset.source().origin() instanceof Origin.Local local
        && !local.paths().stream().allMatch(Files::exists);
  }

  /** Tells whether the text is on disk already. */
  public boolean isReady(Dataset dataset) throws IOException {
    return !isMissing(dataset) && Files.exists(location(dataset));
  }

  /** Returns the dataset's text, fetching or generating it if need be, and logs its warnings. */
  public DatasetFile fetch(Dataset dataset) throws IOException {
    DatasetFile file = fetchQuietly(dataset);
    file.warnings().forEach(warning -> log.accept("warning: " + warning));
    return file;
  }

  DatasetFile fetchQuietly(Dataset dataset) throws IOException {
    Path file = location(dataset);
    if (Files.exists(file)) {
      List<String> warnings =
          ownFile(dataset).isPresent() ? Warnings.ofOwnFile(file) : Warnings.readBeside(file);
      DatasetFile found =
          new DatasetFile(dataset, file, Files.size(file), Sha256.of(file), warnings);
      Optional<String> mismatch = mismatch(found);
      if (mismatch.isEmpty()) {
        return found;
      }
      if (ownFile(dataset).isPresent()) {
        throw new IOException(mismatch.get());
      }
      log.accept("the cached copy of " + dataset.name() + " is damaged");
    }
    log.accept("preparing " + dataset.name());
    Map<URI, Integer> failedStarts = new HashMap<>();
    while (true) {
      try {
        return build(dataset, file);
      } catch (Transfer.Restarted e) {
        if (failedStarts.merge(e.url, 1, Integer::sum) == STARTS_OF_A_DOWNLOAD) {
          throw e;
        }
      }
    }
  }

  private DatasetFile build(Dataset dataset, Path file) throws IOException {
    Files.createDirectories(cache);
    try (PendingFile pending = new PendingFile(file)) {
      MessageDigest digest = Sha256.digest();
      // The tag lets Unpacker tell a failure to write from a damaged archive.
      OutputStream target = new TaggedOutputStream(pending.stream());
      OutputStream out = new BufferedOutputStream(new DigestOutputStream(target, digest), 1 << 16);
      Assembler assembler = new Assembler(this, cache, log);
      assembler.write(dataset.source(), out);
      out.flush();
      DatasetFile built =
          new DatasetFile(
              dataset,
              file,
              Files.size(pending.path()),
              Sha256.finish(digest),
              assembler.warnings());
      Optional<String> mismatch = mismatch(built);
      if (mismatch.isPresent()) {
        assembler.discardDownloads();
        throw new IOException(mismatch.get());
      }
      Warnings.writeBeside(file, built.warnings());
      pending.commit(true);
      return built;
    }
  }

  private static Optional<String> mismatch(DatasetFile file) {
    Dataset expected = file.dataset();
    String remedy = "; check the source, or correct the entry";
    if (expected.size().orElse(file.size()) != file.size()) {
      return Optional.of(
          file.name() + " has " + file.size() + " bytes, not " + expected.size().get() + remedy);
    }
    return expected
        .sha256()
        .filter(hash -> !hash.equals(file.sha256()))
        .map(hash -> file.name() + " has the SHA-256 " + file.sha256() + ", not " + hash + remedy);
  }

  /** A cached text is named after all that went into it, so a changed source is built anew. */
  private Path location(Dataset dataset) throws IOException {
    Optional<Path> own = ownFile(dataset);
    if (own.isPresent()) {
      return own.get();
    }
    String key =
        Sha256.of(CACHE_VERSION + dataset.source() + localState(dataset.source().origin()));
    return cache.resolve(Names.forFile(dataset.name()) + "-" + key.substring(0, 12));
  }

  private static String localState(Origin origin) throws IOException {
    StringBuilder state = new StringBuilder();
    if (origin instanceof Origin.Local local) {
      for (Path file : Assembler.files(local)) {
        state.append(List.of(file, Files.size(file), Files.getLastModifiedTime(file)));
      }
    } else if (origin instanceof Origin.Derived derived) {
      state.append(localState(derived.parent().source().origin()));
    } else if (origin instanceof Origin.Generated generated && generated.base().isPresent()) {
      state.append(localState(generated.base().get().source().origin()));
    }
    return state.toString();
  }

  /** A single local file that is used as it is needs no copy. */
  private static Optional<Path> ownFile(Dataset dataset) {
    return dataset.source().origin() instanceof Origin.Local local
            && dataset.source().equals(Source.plain(local))
            && local.paths().size() == 1
        ? Optional.of(local.paths().get(0)).filter(Files::isRegularFile)
        : Optional.empty();
  }
}
