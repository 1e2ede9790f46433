package org.relz.parsers.io;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Who may use a file, for passing that on to a new file that takes its place.
 *
 * @param attributes the file's attributes when this record was made
 */
public record FileAccess(Path path, BasicFileAttributes attributes) {
  /** Takes permissions out of the mode that a file is about to get, and tells whether it did. */
  public interface Limit {
    Limit NONE = (mode, file) -> false;

    boolean narrow(Set<PosixFilePermission> mode, Path file) throws IOException;
  }

  public static FileAccess of(Path path) throws IOException {
    boolean posix = path.getFileSystem().supportedFileAttributeViews().contains("posix");
    return new FileAccess(
        path,
        posix
            ? Files.readAttributes(path, PosixFileAttributes.class)
            : Files.readAttributes(path, BasicFileAttributes.class));
  }

  /**
   * Gives a new file this file's mode and access control list, and also its group and owner if the
   * process may set them. Tells whether the limit took any permission away.
   */
  public boolean passTo(Path file, Limit limit) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view == null || !(attributes instanceof PosixFileAttributes old)) {
      return false;
    }
    Set<PosixFilePermission> mode = new HashSet<>(old.permissions());
    AccessList list = AccessList.of(path);
    boolean sameGroup = passOwners(old, view);
    if (!list.applyTo(file) || (!sameGroup && !list.equals(AccessList.NONE))) {
      mode.removeIf(permission -> !permission.name().startsWith("OWNER"));
    } else if (!sameGroup) {
      keepWhatGroupAndOthersShare(mode);
    }
    boolean narrowed = limit.narrow(mode, file);
    try {
      view.setPermissions(mode);
    } catch (FileSystemException noModes) {
      // A file system such as FAT has no modes. The file keeps the mode that it was created with.
    }
    return narrowed;
  }

  /** Tells whether the new file has the old one's group afterwards. */
  private static boolean passOwners(PosixFileAttributes old, PosixFileAttributeView view)
      throws IOException {
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
      return true;
    } catch (FileSystemException refused) {
      return view.readAttributes().group().equals(old.group());
    }
  }

  /**
   * Makes a mode safe for a file of another group. A person can count as group for one of the two
   * files and as others for the other, so a permission stays only if group and others both have it.
   */
  public static void keepWhatGroupAndOthersShare(Set<PosixFilePermission> mode) {
    for (Set<PosixFilePermission> pair :
        List.of(
            Set.of(GROUP_READ, OTHERS_READ),
            Set.of(GROUP_WRITE, OTHERS_WRITE),
            Set.of(GROUP_EXECUTE, OTHERS_EXECUTE))) {
      if (!mode.containsAll(pair)) {
        mode.removeAll(pair);
      }
    }
  }
}
