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
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.relz.experiments.input.UsageException;

/**
 * A hidden folder beside the output, for what the tasks write and for the output until it is
 * complete. Every file has a new name, so a task that runs twice cannot harm its other attempt.
 */
record WorkFolder(Path folder, Path output, SerializableConfiguration configuration)
    implements Closeable, Serializable {
  static WorkFolder beside(String name, Path input, boolean force, Configuration configuration)
      throws IOException {
    FileSystem files = new Path(name).getFileSystem(configuration);
    Path output = files.makeQualified(new Path(name));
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
    if (files.exists(output.suffix(".reference"))) {
      // By that file, verify and decode would skip the start of the new parse.
      throw new FileAlreadyExistsException(
          name + ".reference", null, "delete it, or choose another name for the output");
    }
    Path folder = new Path(output.getParent(), ".relz-" + UUID.randomUUID());
    if (!files.mkdirs(folder)) {
      throw new IOException("cannot create a folder beside " + name);
    }
    files.deleteOnExit(folder);
    return new WorkFolder(folder, output, new SerializableConfiguration(configuration));
  }

  /** Hadoop does not follow the links of a local path. */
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

  /** Gives a file the name of the output. An old output is put back if that fails. */
  void commit(String name, boolean force) throws IOException {
    FileSystem files = files();
    Path old = new Path(folder, newName());
    boolean replacing = files.exists(output);
    if (replacing && !(force && files.rename(output, old))) {
      throw new FileAlreadyExistsException(output.toString(), null, "it could not be replaced");
    }
    boolean renamed = false;
    try {
      renamed = files.rename(new Path(folder, name), output);
    } finally {
      if (!renamed && replacing) {
        files.rename(old, output);
      }
    }
    if (!renamed) {
      throw new IOException("cannot rename the finished file to " + output);
    }
  }

  @Override
  public void close() throws IOException {
    files().delete(folder, true);
  }
}
