package org.relz.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Sha256;
import org.relz.frontend.input.CompressionFormat;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.UsageException;

/**
 * The user's own copy of a dataset, which {@code --local NAME=PATH} puts in place of its origin.
 */
public record LocalCopy(Path path, Kind kind) {
  /** What the path holds. */
  public enum Kind {
    /** A clone of the dataset's git repository, from which the text is built. */
    CLONE,
    /** The finished text, which is used where it is. */
    TEXT,
    /** The finished text in compressed form, which is decompressed into the cache. */
    COMPRESSED_TEXT
  }

  /** A comma separates two pairs only if a name and an equals sign follow it. */
  private static final Pattern BETWEEN_PAIRS = Pattern.compile(",\\s*(?=[^,=/]+=)");

  /** Reads options of the form {@code NAME=PATH[,NAME=PATH...]} into copies by dataset name. */
  public static Map<String, LocalCopy> parse(List<String> options, Catalog catalog)
      throws IOException {
    Map<String, LocalCopy> copies = new HashMap<>();
    for (String pair : options.stream().flatMap(BETWEEN_PAIRS::splitAsStream).toList()) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2 || parts[1].isEmpty()) {
        throw new UsageException("--local takes NAME=PATH, not '" + pair + "'");
      }
      Dataset dataset = Names.choose("dataset", parts[0], catalog.all(), Dataset::name);
      Path path = Catalog.path(Path.of("").toAbsolutePath(), parts[1]);
      if (copies.put(dataset.name(), new LocalCopy(path, kindOf(path, dataset))) != null) {
        throw new UsageException("--local names " + dataset.name() + " twice");
      }
    }
    return Map.copyOf(copies);
  }

  private static Kind kindOf(Path path, Dataset dataset) throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
    if (file.isDirectory() && dataset.source().origin() instanceof Origin.Git) {
      return Kind.CLONE;
    }
    if (!file.isRegularFile()) {
      throw new UsageException(
          path
              + " is not a regular file; --local takes the finished text of "
              + dataset.name()
              + ", or a clone if the dataset comes from git");
    }
    // A file of the pinned length is the text itself, even if that text is compressed data.
    if (dataset.size().equals(Optional.of(file.size()))) {
      return Kind.TEXT;
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] start = in.readNBytes(CompressionFormat.SIGNATURE_LENGTH);
      return CompressionFormat.of(start).isPresent() ? Kind.COMPRESSED_TEXT : Kind.TEXT;
    }
  }

  /**
   * Hashes a user's file. So that gigabytes are not hashed again on every run, the hash is kept in
   * {@code folder} with the file's <i>state</i>: its size, its identity on the disk and its times
   * of change. It is trusted for as long as the state stays the same.
   */
  static String sha256(Path file, Path folder, Consumer<String> log) throws IOException {
    Path real = file.toRealPath();
    Path memo = folder.resolve(Sha256.of(real.toString()).substring(0, 16));
    String state = state(real);
    String saved = Files.exists(memo) ? new String(Files.readAllBytes(memo), UTF_8) : "";
    if (saved.matches(Pattern.quote(state) + "\n[0-9a-f]{64}")) {
      return saved.substring(state.length() + 1);
    }
    log.accept("checking " + file);
    String hash = Sha256.of(real);
    if (!state(real).equals(state)) {
      throw new IOException(file + " changed while it was read; try again when it is complete");
    }
    PendingFile.write(memo, (state + "\n" + hash).getBytes(UTF_8));
    return hash;
  }

  /** Unlike the time of modification, Unix's ctime cannot be set back by {@code cp -p} or touch. */
  private static String state(Path file) throws IOException {
    BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    return basic.size()
        + " "
        + basic.fileKey()
        + " "
        + basic.lastModifiedTime()
        + (unix ? " " + Files.getAttribute(file, "unix:ctime") : "");
  }
}
