package org.relz.experiments.datasets;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.relz.experiments.files.PendingFile;
import org.relz.experiments.files.Sha256;
import org.relz.experiments.input.Names;

/** Builds datasets once, keeps them in a cache folder, and checks them whenever they are used. */
public final class DatasetStore {
  private final Path cache;
  private final Consumer<String> log;

  public DatasetStore(Path cache, Consumer<String> log) {
    this.cache = cache;
    this.log = log;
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

  /** Returns the dataset's text, fetching or generating it if need be. */
  public DatasetFile fetch(Dataset dataset) throws IOException {
    Path file = location(dataset);
    if (Files.exists(file)) {
      DatasetFile found = new DatasetFile(dataset, file, Files.size(file), Sha256.of(file));
      Optional<String> mismatch = mismatch(found);
      if (mismatch.isEmpty()) {
        return found;
      }
      if (ownFile(dataset).isPresent()) {
        throw new IOException(mismatch.get());
      }
      log.accept("the cached copy of " + dataset.name() + " is damaged");
    }
    return build(dataset, file);
  }

  private DatasetFile build(Dataset dataset, Path file) throws IOException {
    log.accept("preparing " + dataset.name());
    Files.createDirectories(cache);
    try (PendingFile pending = new PendingFile(file)) {
      MessageDigest digest = Sha256.digest();
      OutputStream out =
          new BufferedOutputStream(new DigestOutputStream(pending.stream(), digest), 1 << 16);
      Assembler assembler = new Assembler(this, cache, log);
      assembler.write(dataset.source(), out);
      out.flush();
      DatasetFile built =
          new DatasetFile(dataset, file, Files.size(pending.path()), Sha256.finish(digest));
      Optional<String> mismatch = mismatch(built);
      if (mismatch.isPresent()) {
        assembler.discardDownloads();
        throw new IOException(mismatch.get());
      }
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
    String key = Sha256.of(dataset.source() + localState(dataset.source().origin()));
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
