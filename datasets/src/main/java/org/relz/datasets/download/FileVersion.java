package org.relz.datasets.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.relz.frontend.files.PendingFile;

/**
 * What a server says about a file, kept so that parts of two versions are never joined.
 *
 * @param validator the ETag, or else the date of the last change; empty if there is neither
 * @param length the length of the whole file, or {@link Response#UNKNOWN}
 * @param encoding the Content-Encoding; empty if there is none
 */
record FileVersion(String validator, long length, String encoding) {
  static Optional<FileVersion> read(Path file) throws IOException {
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    return lines.size() == 3 && lines.get(1).matches("-1|\\d{1,18}")
        ? Optional.of(new FileVersion(lines.get(0), Long.parseLong(lines.get(1)), lines.get(2)))
        : Optional.empty();
  }

  void write(Path file) throws IOException {
    PendingFile.write(file, (validator + "\n" + length + "\n" + encoding + "\n").getBytes(UTF_8));
  }

  /** Tells whether a later answer may be of the same file: every field that both give is equal. */
  boolean agreesWith(FileVersion later) {
    return (later.validator.isEmpty() || validator.isEmpty() || later.validator.equals(validator))
        && (later.length == Response.UNKNOWN
            || length == Response.UNKNOWN
            || later.length == length)
        && later.encoding.equals(encoding);
  }
}
