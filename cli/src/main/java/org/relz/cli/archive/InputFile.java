package org.relz.cli.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.relz.parsers.io.FileAccess;

/**
 * A regular file that is being compressed, decompressed or appended to.
 *
 * @param access its path, and its attributes at the start
 */
record InputFile(FileAccess access) {
  static InputFile of(Path path) throws IOException {
    return new InputFile(FileAccess.of(path));
  }

  /** Gives the output this file's modification time, owner, group, list and mode. */
  void passAttributesTo(Path output) throws IOException {
    Files.setLastModifiedTime(output, access.attributes().lastModifiedTime());
    access.passTo(output, FileAccess.Limit.NONE);
  }

  /**
   * Removes the file. If it has changed since the start, the output lacks the change, so this fails
   * instead.
   */
  void removeIfUnchanged() throws IOException {
    if (hasChanged()) {
      throw new IOException(access.path() + " changed while it was read, so it was not removed");
    }
    Files.delete(access.path());
  }

  boolean hasChanged() throws IOException {
    BasicFileAttributes before = access.attributes();
    BasicFileAttributes now = Files.readAttributes(access.path(), BasicFileAttributes.class);
    return now.size() != before.size()
        || !now.lastModifiedTime().equals(before.lastModifiedTime())
        || !Objects.equals(now.fileKey(), before.fileKey());
  }
}
