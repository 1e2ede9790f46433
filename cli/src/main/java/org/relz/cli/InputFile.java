package org.relz.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** A regular file as it was before it was compressed or decompressed. */
record InputFile(Path path, BasicFileAttributes before) {
  static InputFile of(Path path) throws IOException {
    boolean posix = path.getFileSystem().supportedFileAttributeViews().contains("posix");
    return new InputFile(
        path,
        posix
            ? Files.readAttributes(path, PosixFileAttributes.class)
            : Files.readAttributes(path, BasicFileAttributes.class));
  }

  /** Gives a file this one's time of modification and mode, and its group and owner if allowed. */
  void passAttributesTo(Path output) throws IOException {
    Files.setLastModifiedTime(output, before.lastModifiedTime());
    PosixFileAttributeView view = Files.getFileAttributeView(output, PosixFileAttributeView.class);
    if (view == null || !(before instanceof PosixFileAttributes posix)) {
      return;
    }
    Set<PosixFilePermission> mode = new HashSet<>(posix.permissions());
    try {
      view.setGroup(posix.group());
      view.setOwner(posix.owner());
    } catch (FileSystemException refused) {
      if (!view.readAttributes().group().equals(posix.group())) {
        // In another group the same bits would admit other people, so only the owner's are taken.
        mode.retainAll(withOwnerBits(view.readAttributes().permissions()));
      }
    }
    try {
      view.setPermissions(mode);
    } catch (FileSystemException noModes) {
      // As on FAT. The file keeps the mode that it was made with, which is no wider than this.
    }
  }

  private static Set<PosixFilePermission> withOwnerBits(Set<PosixFilePermission> mode) {
    Set<PosixFilePermission> wider = new HashSet<>(mode);
    wider.add(PosixFilePermission.OWNER_EXECUTE);
    return wider;
  }

  /** Removes the file, unless it has changed, as it then holds what its output does not. */
  void removeIfUnchanged() throws IOException {
    BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
    if (now.size() != before.size()
        || !now.lastModifiedTime().equals(before.lastModifiedTime())
        || !Objects.equals(now.fileKey(), before.fileKey())) {
      throw new IOException(path + " changed while it was read, so it was not removed");
    }
    Files.delete(path);
  }
}
