package org.relz.spark;

import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsAction;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.spark.util.SerializableConfiguration;
import org.relz.frontend.input.UsageException;

/**
 * A hidden folder beside the output. It holds the pieces, and the output until that is complete.
 * Every file gets a random name, so two attempts at one task cannot overwrite each other's file.
 */
record WorkFolder(Path folder, Path input, Path output, SerializableConfiguration configuration)
    implements Closeable, Serializable {
  static WorkFolder beside(String name, Path input, boolean force, Configuration configuration)
      throws IOException {
    Path given = HadoopPaths.of(name);
    FileSystem files = given.getFileSystem(configuration);
    Path output = files.makeQualified(given);
    if (files.exists(output)) {
      if (identity(output).equals(identity(input))) {
        throw new UsageException(name + " is the input; choose another name for the output");
      }
      if (!files.getFileStatus(output).isFile()) {
        throw new FileSystemException(name, null, "is a folder; name a file inside it");
      }
      if (!force) {
        throw new FileAlreadyExistsException(name, null, "add --force to replace it");
      }
    }
    if (files.exists(HadoopPaths.withSuffix(output, ".reference"))) {
      // That file describes the reference of an earlier parse. verify and decode would apply it
      // to the new phrases.
      throw new FileAlreadyExistsException(
          name + ".reference", null, "delete it, or choose another name for the output");
    }
    Path folder = new Path(output.getParent(), ".relz-" + UUID.randomUUID());
    if (!files.mkdirs(folder)) {
      throw new IOException("cannot create a folder beside " + name);
    }
    files.deleteOnExit(folder);
    WorkFolder work =
        new WorkFolder(folder, input, output, new SerializableConfiguration(configuration));
    work.restrict(folder);
    return work;
  }

  /** Removes the access of group and others to a file or folder, unless they may read the input. */
  private void restrict(Path path) throws IOException {
    FileStatus source = input.getFileSystem(configuration.value()).getFileStatus(input);
    FileStatus status = files().getFileStatus(path);
    boolean groupReads = source.getPermission().getGroupAction().implies(FsAction.READ);
    boolean allRead = groupReads && source.getPermission().getOtherAction().implies(FsAction.READ);
    if (!allRead) {
      FsPermission now = status.getPermission();
      boolean keepGroup = groupReads && source.getGroup().equals(status.getGroup());
      files()
          .setPermission(
              path,
              new FsPermission(
                  now.getUserAction(),
                  keepGroup ? now.getGroupAction() : FsAction.NONE,
                  FsAction.NONE));
    }
  }

  /**
   * Returns a URI that is equal for two names of one file. Hadoop does not resolve local symbolic
   * links.
   */
  private static URI identity(Path path) throws IOException {
    URI uri = path.toUri();
    return "file".equals(uri.getScheme())
        ? new File(uri.getPath()).getCanonicalFile().toURI()
        : uri;
  }

  private FileSystem files() throws IOException {
    FileSystem files = folder.getFileSystem(configuration.value());
    // On a local disk Hadoop would leave a checksum file beside the output.
    return files instanceof LocalFileSystem local ? local.getRaw() : files;
  }

  String newName() {
    return UUID.randomUUID().toString();
  }

  OutputStream create(String name) throws IOException {
    return files().create(new Path(folder, name));
  }

  InputStream open(String name) throws IOException {
    try {
      return files().open(new Path(folder, name));
    } catch (FileNotFoundException e) {
      throw new IOException(
          folder
              + " lacks a file that a task wrote; the output must be on a file system that all machines share",
          e);
    }
  }

  /**
   * Renames a finished file to the output. An old output is first moved aside, and is moved back if
   * the renaming fails. It is moved beside this folder and not into it, because this folder is
   * deleted even if the job is stopped between the two steps.
   */
  void commit(String name, boolean force) throws IOException {
    FileSystem files = files();
    Path finished = new Path(folder, name);
    restrict(finished);
    if (!files.exists(output)) {
      rename(finished, output);
      return;
    }
    if (!force) {
      throw new FileAlreadyExistsException(output.toString(), null, "add --force to replace it");
    }
    Path old = new Path(output.getParent(), "relz-old-" + newName());
    rename(output, old);
    try {
      rename(finished, output);
    } catch (IOException | RuntimeException failure) {
      try {
        rename(old, output);
      } catch (IOException | RuntimeException notRestored) {
        failure.addSuppressed(notRestored);
        throw new IOException(failure.getMessage() + "; the old output is kept as " + old, failure);
      }
      throw failure;
    }
    if (!files.delete(old, false)) {
      throw new IOException(output + " is complete, but cannot delete the old output " + old);
    }
  }

  /**
   * Renames a file. Some Hadoop file systems report a failure by returning false, and others by
   * throwing.
   */
  private void rename(Path from, Path to) throws IOException {
    if (!files().rename(from, to)) {
      throw new IOException("cannot rename " + from + " to " + to);
    }
  }

  @Override
  public void close() throws IOException {
    files().delete(folder, true);
  }
}
