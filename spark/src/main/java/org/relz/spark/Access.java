package org.relz.spark;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.AclEntry;
import org.apache.hadoop.fs.permission.AclEntryScope;
import org.apache.hadoop.fs.permission.AclEntryType;
import org.apache.hadoop.fs.permission.FsAction;
import org.apache.hadoop.fs.permission.FsPermission;
import org.relz.parsers.io.AccessList;

/**
 * Who may use the files of a job. Nobody who may not read the input gets to read them. Executors
 * that run as another user get to write them through the group of the output's folder.
 *
 * @param parent the folder of the output
 */
record Access(FileSystem files, Path input, Path parent, Configuration configuration) {
  /**
   * Makes a work folder, or takes over one that the same user has made. Its mode is set in full,
   * since Hadoop's usual umask would keep the group from writing.
   */
  void makeFolder(Path folder) throws IOException {
    if (!files.mkdirs(folder, new FsPermission(FsAction.ALL, FsAction.NONE, FsAction.NONE))) {
      throw new IOException("cannot create the folder " + folder);
    }
    FileStatus above = files.getFileStatus(parent);
    boolean isShared =
        above.getPermission().getGroupAction().implies(FsAction.WRITE)
            && takesGroup(folder, above.getGroup())
            && mayHaveGroupBits(folder);
    files.setPermission(
        folder,
        new FsPermission(FsAction.ALL, isShared ? FsAction.ALL : FsAction.NONE, FsAction.NONE));
  }

  /** On HDFS a folder has the group of its parent anyway. */
  private boolean takesGroup(Path folder, String group) {
    try {
      if (!files.getFileStatus(folder).getGroup().equals(group)) {
        files.setOwner(folder, null, group);
      }
      return true;
    } catch (IOException notAMember) {
      return false;
    }
  }

  /** Lets all who may enter a work folder read a file in it, if the umask has kept them out. */
  void shareFile(Path file) throws IOException {
    FsPermission umask = FsPermission.getUMask(configuration);
    if (umask.getGroupAction().implies(FsAction.READ)
        || umask.getOtherAction().implies(FsAction.READ)) {
      files.setPermission(
          file, new FsPermission(FsAction.READ_WRITE, FsAction.READ, FsAction.READ));
    }
  }

  /** Removes the access of group and others to a file, unless they may read the input. */
  void restrict(Path file) throws IOException {
    if (!source().allMayRead()) {
      FsPermission now = files.getFileStatus(file).getPermission();
      FsAction group = mayHaveGroupBits(file) ? now.getGroupAction() : FsAction.NONE;
      files.setPermission(file, new FsPermission(now.getUserAction(), group, FsAction.NONE));
    }
  }

  /** Tells whether all to whom the group bits of a file would give access may read the input. */
  private boolean mayHaveGroupBits(Path file) throws IOException {
    Rights source = source();
    return source.allMayRead() || source.letsRead(Rights.of(files, file));
  }

  private Rights source() throws IOException {
    return Rights.of(input.getFileSystem(configuration), input);
  }

  /**
   * The mode of a file, and whom its group bits apply to. That is the owning group, and the users
   * and groups in the file's access control list. With such a list the group bits are only a mask,
   * which limits each entry.
   *
   * @param entries what each user or group may do, before the mask
   * @param isKnown false for a local file with a list, since Hadoop cannot read that
   */
  private record Rights(FsPermission mode, Map<Holder, FsAction> entries, boolean isKnown) {
    record Holder(AclEntryType type, String name) {}

    static Rights of(FileSystem files, Path file) throws IOException {
      FileStatus status = files.getFileStatus(file);
      Holder group = new Holder(AclEntryType.GROUP, status.getGroup());
      Map<Holder, FsAction> entries = new HashMap<>();
      List<AclEntry> list = status.hasAcl() ? files.getAclStatus(file).getEntries() : List.of();
      for (AclEntry entry : list) {
        if (entry.getScope() == AclEntryScope.ACCESS) {
          Holder holder =
              entry.getName() == null ? group : new Holder(entry.getType(), entry.getName());
          entries.merge(holder, entry.getPermission(), FsAction::or);
        }
      }
      entries.putIfAbsent(group, FsAction.ALL);
      return new Rights(status.getPermission(), entries, !hasLocalList(file.toUri()));
    }

    private static boolean hasLocalList(URI file) {
      return "file".equals(file.getScheme())
          && !AccessList.of(new File(file.getPath()).toPath()).equals(AccessList.NONE);
    }

    boolean allMayRead() {
      return isKnown
          && mode.getOtherAction().implies(FsAction.READ)
          && entries.keySet().stream().allMatch(this::mayRead);
    }

    /**
     * Tells whether all who have access to another file through its group bits may read this one.
     */
    boolean letsRead(Rights other) {
      // A user who is kept out by name may be a member of any group.
      boolean barsNoUser =
          entries.keySet().stream()
              .allMatch(each -> each.type != AclEntryType.USER || mayRead(each));
      return isKnown
          && other.isKnown
          && barsNoUser
          && other.entries.entrySet().stream()
              .allMatch(entry -> entry.getValue() == FsAction.NONE || mayRead(entry.getKey()));
    }

    private boolean mayRead(Holder holder) {
      FsAction granted = entries.getOrDefault(holder, FsAction.NONE);
      return granted.and(mode.getGroupAction()).implies(FsAction.READ);
    }
  }
}
