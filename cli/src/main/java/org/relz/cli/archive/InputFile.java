package org.relz.cli.archive;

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
import org.relz.frontend.files.Permissions;
import org.relz.parsers.io.AccessList;

/**
 * A regular file that is being compressed, decompressed or appended to.
 *
 * @param before its attributes at the start
 */
record InputFile(Path path, BasicFileAttributes before) {
  static InputFile of(Path path) throws IOException {
    boolean posix = path.getFileSystem().supportedFileAttributeViews().contains("posix");
    return new InputFile(
        path,
        posix
            ? Files.readAttributes(path, PosixFileAttributes.class)
            : Files.readAttributes(path, BasicFileAttributes.class));
  }

  /** Gives the output this file's modification time, and all that {@link #passAccessTo} gives. */
  void passAttributesTo(Path output) throws IOException {
    Files.setLastModifiedTime(output, before.lastModifiedTime());
    passAccessTo(output, Permissions.USUAL);
  }

  /**
   * Gives the output this file's mode and access control list, and also its group and owner if the
   * process may set them. Users whom {@code limit} does not allow to read get no access. Tells
   * whether there were such.
   */
  boolean passAccessTo(Path output, Permissions limit) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(output, PosixFileAttributeView.class);
    if (view == null || !(before instanceof PosixFileAttributes posix)) {
      return false;
    }
    Set<PosixFilePermission> mode = new HashSet<>(posix.permissions());
    try {
      view.setGroup(posix.group());
      view.setOwner(posix.owner());
    } catch (FileSystemException refused) {
      if (!view.readAttributes().group().equals(posix.group())) {
        // The output has another group, so the input's mode could admit other people. Keep only
        // the permissions that the output already has, and the owner's right to execute.
        mode.retainAll(withOwnerExecute(view.readAttributes().permissions()));
      }
    }
    boolean narrowed =
        AccessList.of(path).applyTo(output)
            ? limit.narrow(mode, output)
            : Permissions.PRIVATE.narrow(mode, output);
    try {
      view.setPermissions(mode);
    } catch (FileSystemException noModes) {
      // A file system such as FAT has no modes. The output keeps the mode that it was created
      // with, which grants no more than the input's.
    }
    return narrowed;
  }

  private static Set<PosixFilePermission> withOwnerExecute(Set<PosixFilePermission> mode) {
    Set<PosixFilePermission> wider = new HashSet<>(mode);
    wider.add(PosixFilePermission.OWNER_EXECUTE);
    return wider;
  }

  /**
   * Removes the file. If it has changed since the start, the output lacks the change, so this fails
   * instead.
   */
  void removeIfUnchanged() throws IOException {
    if (hasChanged()) {
      throw new IOException(path + " changed while it was read, so it was not removed");
    }
    Files.delete(path);
  }

  boolean hasChanged() throws IOException {
    BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
    return now.size() != before.size()
        || !now.lastModifiedTime().equals(before.lastModifiedTime())
        || !Objects.equals(now.fileKey(), before.fileKey());
  }
}
