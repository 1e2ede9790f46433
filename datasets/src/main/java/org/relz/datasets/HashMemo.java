package org.relz.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Sha256;

/**
 * Remembers the hashes of users' files, so that gigabytes are not hashed again on every run.
 *
 * <p>A hash is kept with the file's <i>state</i>: its size, its identity on the disk and its times
 * of change. It is trusted for as long as the state stays the same.
 */
final class HashMemo {
  private final Path folder;
  private final Consumer<String> log;

  HashMemo(Path folder, Consumer<String> log) {
    this.folder = folder;
    this.log = log;
  }

  String sha256(Path file) throws IOException {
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
