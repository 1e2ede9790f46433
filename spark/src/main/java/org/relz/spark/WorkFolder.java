package org.relz.spark;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.util.SerializableConfiguration;
import org.relz.frontend.files.Sha256;
import org.relz.frontend.input.UsageException;

/**
 * A hidden folder beside the output. It holds the pieces, and the output until that is complete. It
 * is named after the output, so that a job that is run again finds it. Every file gets a random
 * name, so two attempts at one task cannot overwrite each other's file.
 */
record WorkFolder(Path folder, Path input, Path output, SerializableConfiguration configuration)
    implements Serializable {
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
    Path folder =
        new Path(output.getParent(), ".relz-" + Sha256.of(output.getName()).substring(0, 16));
    WorkFolder work =
        new WorkFolder(folder, input, output, new SerializableConfiguration(configuration));
    work.access().makeFolder(folder);
    return work;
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

  private Access access() throws IOException {
    return new Access(files(), input, output.getParent(), configuration.value());
  }

  private FileSystem files() throws IOException {
    FileSystem files = folder.getFileSystem(configuration.value());
    // On a local disk Hadoop would leave a checksum file beside the output.
    return files instanceof LocalFileSystem local ? local.getRaw() : files;
  }

  static String newName() {
    return UUID.randomUUID().toString();
  }

  OutputStream create(String name) throws IOException {
    Path file = new Path(folder, name);
    OutputStream out = files().create(file);
    access().shareFile(file);
    return out;
  }

  InputStream open(String name, long offset) throws IOException {
    try {
      FSDataInputStream in = files().open(new Path(folder, name));
      in.seek(offset);
      return in;
    } catch (FileNotFoundException e) {
      throw new IOException(
          folder
              + " lacks a file that a task wrote; the output must be on a file system that all machines share",
          e);
    }
  }

  List<String> names() throws IOException {
    return Stream.of(files().listStatus(folder)).map(file -> file.getPath().getName()).toList();
  }

  /** Makes a folder inside this one that the executors may write to, and returns its name. */
  String makeSubfolder(String name) throws IOException {
    access().makeFolder(new Path(folder, name));
    return name;
  }

  void rename(String from, String to) throws IOException {
    rename(new Path(folder, from), new Path(folder, to));
  }

  /**
   * Joins files into a new one, and returns its name. HDFS does that without moving any data.
   * Elsewhere the bytes are copied.
   */
  String join(List<String> parts) throws IOException {
    String name = newName();
    Path joined = new Path(folder, name);
    boolean concatenates =
        files().hasPathCapability(joined, CommonPathCapabilities.FS_CONCAT)
            && !(files() instanceof RawLocalFileSystem);
    try (OutputStream out = files().create(joined)) {
      for (String part : concatenates ? List.<String>of() : parts) {
        try (InputStream in = open(part, 0)) {
          in.transferTo(out);
        }
      }
    }
    if (concatenates && !parts.isEmpty()) {
      files()
          .concat(joined, parts.stream().map(part -> new Path(folder, part)).toArray(Path[]::new));
    }
    return name;
  }

  /**
   * Renames a finished file to the output. An old output is first moved aside, and is moved back if
   * the renaming fails. It is moved beside this folder and not into it, because the next job may
   * empty this folder.
   */
  void commit(String name, boolean force) throws IOException {
    FileSystem files = files();
    Path finished = new Path(folder, name);
    access().restrict(finished);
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

  void delete(String name) throws IOException {
    files().delete(new Path(folder, name), true);
  }

  void delete() throws IOException {
    files().delete(folder, true);
  }
}
