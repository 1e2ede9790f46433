package org.relz.spark;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsAction;
import org.apache.hadoop.fs.permission.FsPermission;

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
    AccessList source = source();
    return source.allMayRead() || source.letsRead(AccessList.of(files, file));
  }

  private AccessList source() throws IOException {
    return AccessList.of(input.getFileSystem(configuration), input);
  }
}
