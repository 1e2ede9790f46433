package org.relz.frontend.files;

import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Who, besides its owner, may read and write a new file. The umask can only take permissions away.
 * The mode is set when the file is created and not afterwards, because whoever opened the file in
 * between would keep their access.
 */
public final class Permissions {
  /** For a file that holds nothing of a user's text: the umask alone decides. */
  public static final Permissions USUAL =
      new Permissions(Set.of(GROUP_READ, GROUP_WRITE, OTHERS_READ, OTHERS_WRITE), List.of());

  /** For the owner alone. */
  public static final Permissions PRIVATE = new Permissions(Set.of(), List.of());

  private static final Set<OpenOption> NEW_FILE =
      Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);

  private final Set<PosixFilePermission> granted;
  // The groups that own the sources. The group permissions in granted were meant for them.
  private final List<GroupPrincipal> groups;

  private Permissions(Set<PosixFilePermission> granted, List<GroupPrincipal> groups) {
    this.granted = granted;
    this.groups = groups;
  }

  /**
   * Grants what all the sources grant. A source that cannot be examined counts as private. An
   * unnamed pipe or socket does not count, since nobody has chosen its mode.
   */
  public static Permissions within(List<Path> sources) {
    Set<PosixFilePermission> granted = EnumSet.copyOf(USUAL.granted);
    List<GroupPrincipal> groups = new ArrayList<>();
    for (Path source : sources) {
      try {
        PosixFileAttributes attributes = Files.readAttributes(source, PosixFileAttributes.class);
        if (!attributes.isOther() || hasName(source)) {
          granted.retainAll(attributes.permissions());
          groups.add(attributes.group());
        }
      } catch (IOException | UnsupportedOperationException e) {
        return PRIVATE;
      }
    }
    return new Permissions(granted, groups);
  }

  private static boolean hasName(Path source) throws IOException {
    try {
      // On Linux, the link of an unnamed pipe leads to "pipe:[N]", which is no file.
      return Files.exists(source.toRealPath());
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** Creates a file that does not exist yet, and opens it for writing. */
  FileChannel create(Path file) throws IOException {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return FileChannel.open(file, NEW_FILE);
    }
    Set<PosixFilePermission> mode = groups.isEmpty() ? granted : grantedIn(groupOfNew(file));
    Set<PosixFilePermission> withOwner = EnumSet.of(OWNER_READ, OWNER_WRITE);
    withOwner.addAll(mode);
    return FileChannel.open(file, NEW_FILE, PosixFilePermissions.asFileAttribute(withOwner));
  }

  /** Returns what may be granted on a file that belongs to a group. */
  private Set<PosixFilePermission> grantedIn(GroupPrincipal group) {
    Set<PosixFilePermission> mode = new HashSet<>(granted);
    // If the file has another group than a source, a person can count as group for one file and as
    // others for the other. A permission is then safe only if group and others both have it.
    if (!groups.stream().allMatch(group::equals)) {
      keepBothOrNeither(mode, Set.of(GROUP_READ, OTHERS_READ));
      keepBothOrNeither(mode, Set.of(GROUP_WRITE, OTHERS_WRITE));
    }
    return mode;
  }

  /**
   * Takes reading and writing away from those who may not read, in the mode of a file that belongs
   * to a group. Tells whether that changed the mode.
   */
  public boolean narrow(Set<PosixFilePermission> mode, GroupPrincipal group) {
    Set<PosixFilePermission> allowed = grantedIn(group);
    boolean forGroup =
        !allowed.contains(GROUP_READ) && mode.removeAll(Set.of(GROUP_READ, GROUP_WRITE));
    boolean forOthers =
        !allowed.contains(OTHERS_READ) && mode.removeAll(Set.of(OTHERS_READ, OTHERS_WRITE));
    return forGroup || forOthers;
  }

  /**
   * Returns the group that a new file of this name gets. That depends on the process, the folder
   * and the file system, so this creates the file once to find out.
   */
  private static GroupPrincipal groupOfNew(Path file) throws IOException {
    PRIVATE.create(file).close();
    try {
      return Files.readAttributes(file, PosixFileAttributes.class).group();
    } finally {
      Files.delete(file);
    }
  }

  private static void keepBothOrNeither(
      Set<PosixFilePermission> mode, Set<PosixFilePermission> pair) {
    if (!mode.containsAll(pair)) {
      mode.removeAll(pair);
    }
  }
}
