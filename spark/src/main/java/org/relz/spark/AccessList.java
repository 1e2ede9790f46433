package org.relz.spark;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.AclEntry;
import org.apache.hadoop.fs.permission.AclEntryScope;
import org.apache.hadoop.fs.permission.AclEntryType;
import org.apache.hadoop.fs.permission.FsAction;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Shell;

/**
 * The mode of a file, and whom its group bits apply to. That is the owning group, and the users and
 * groups in the file's access control list. With such a list the group bits are only a mask, which
 * limits each entry.
 *
 * @param entries what each user or group may do, before the mask
 * @param isKnown false for a local file with a list, since neither Java nor Hadoop can read that
 */
record AccessList(FsPermission mode, Map<Holder, FsAction> entries, boolean isKnown) {
  record Holder(AclEntryType type, String name) {}

  static AccessList of(FileSystem files, Path file) throws IOException {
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
    return new AccessList(status.getPermission(), entries, !hasLocalList(file));
  }

  /** Hadoop reads a local mode from {@code ls} too, but drops the + that stands for a list. */
  private static boolean hasLocalList(Path file) throws IOException {
    return "file".equals(file.toUri().getScheme())
        && !Shell.WINDOWS
        && Shell.execCommand("ls", "-ldL", file.toUri().getPath()).startsWith("+", 10);
  }

  boolean allMayRead() {
    return isKnown
        && mode.getOtherAction().implies(FsAction.READ)
        && entries.keySet().stream().allMatch(this::mayRead);
  }

  /** Tells whether all who have access to another file through its group bits may read this one. */
  boolean letsRead(AccessList other) {
    // A user who is kept out by name may be a member of any group.
    boolean barsNoUser =
        entries.keySet().stream().allMatch(each -> each.type != AclEntryType.USER || mayRead(each));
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
