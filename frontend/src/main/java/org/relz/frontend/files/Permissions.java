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
import org.relz.parsers.io.AccessList;
import org.relz.parsers.io.FileAccess;

/**
 * Who, besides its owner, may read and write a new file. The umask can only take permissions away.
 * The mode is set when the file is created and not afterwards, because whoever opened the file in
 * between would keep their access.
 */
public final class Permissions implements FileAccess.Limit {
  /** For a file that holds nothing of a user's text: the umask alone decides. */
  public static final Permissions USUAL =
      new Permissions(
          Set.of(GROUP_READ, GROUP_WRITE, OTHERS_READ, OTHERS_WRITE), List.of(), Set.of());

  /** For the owner alone. */
  public static final Permissions PRIVATE = new Permissions(Set.of(), List.of(), Set.of());

  private static final Set<OpenOption> NEW_FILE =
      Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);

  private final Set<PosixFilePermission> granted;
  // The groups that own the sources. The group permissions in granted were meant for them.
  private final List<GroupPrincipal> groups;

  // The access control lists of the sources, which give those permissions their meaning too.
  private final Set<AccessList> lists;

  private Permissions(
      Set<PosixFilePermission> granted, List<GroupPrincipal> groups, Set<AccessList> lists) {
    this.lists = lists;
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
    List<Path> files = new ArrayList<>();
    for (Path source : sources) {
      try {
        PosixFileAttributes attributes = Files.readAttributes(source, PosixFileAttributes.class);
        if (!attributes.isOther() || hasName(source)) {
          granted.retainAll(attributes.permissions());
          groups.add(attributes.group());
          files.add(source);
        }
      } catch (IOException | UnsupportedOperationException e) {
        return PRIVATE;
      }
    }
    return granted.isEmpty() ? PRIVATE : new Permissions(granted, groups, AccessList.ofAll(files));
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
    Set<PosixFilePermission> mode = groups.isEmpty() ? granted : grantedToNew(file);
    Set<PosixFilePermission> withOwner = EnumSet.of(OWNER_READ, OWNER_WRITE);
    withOwner.addAll(mode);
    return FileChannel.open(file, NEW_FILE, PosixFilePermissions.asFileAttribute(withOwner));
  }

  /** Returns what may be granted on an existing file, given its group and its list. */
  private Set<PosixFilePermission> grantedOn(Path file) throws IOException {
    Set<PosixFilePermission> shared = new HashSet<>(granted);
    FileAccess.keepWhatGroupAndOthersShare(shared);
    boolean sourcesHaveLists = !Set.of(AccessList.NONE).containsAll(lists);
    if (groups.isEmpty() || (shared.equals(granted) && !sourcesHaveLists)) {
      return granted;
    }
    GroupPrincipal group = Files.readAttributes(file, PosixFileAttributes.class).group();
    if (groups.stream().allMatch(group::equals)
        && !lists.contains(AccessList.UNKNOWN)
        && lists.equals(Set.of(AccessList.of(file)))) {
      return granted;
    }
    // The file has another group or list. The list of a source may keep out any one person.
    return sourcesHaveLists ? Set.of() : shared;
  }

  /**
   * Takes reading and writing away from those who may not read, in the mode that a file is about to
   * get. Tells whether that changed the mode.
   */
  @Override
  public boolean narrow(Set<PosixFilePermission> mode, Path file) throws IOException {
    Set<PosixFilePermission> allowed = grantedOn(file);
    boolean forGroup =
        !allowed.contains(GROUP_READ) && mode.removeAll(Set.of(GROUP_READ, GROUP_WRITE));
    boolean forOthers =
        !allowed.contains(OTHERS_READ) && mode.removeAll(Set.of(OTHERS_READ, OTHERS_WRITE));
    return forGroup || forOthers;
  }

  /**
   * Returns what may be granted on a new file of this name. Its group and its list depend on the
   * process, the folder and the file system, so this creates the file once to find them out.
   */
  private Set<PosixFilePermission> grantedToNew(Path file) throws IOException {
    PRIVATE.create(file).close();
    try {
      return grantedOn(file);
    } finally {
      Files.delete(file);
    }
  }
}
