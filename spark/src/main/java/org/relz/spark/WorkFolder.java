package org.relz.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/**
 * A hidden folder beside the output. It holds the pieces, and the output until that is complete.
 * Every file gets a random name, so two attempts at one task cannot overwrite each other's file.
 *
 * <p>The folder's name starts with a hash of the output's name, so that a later job finds it, and
 * ends with a random part, so that no two jobs use one path. The later job renames the folder to a
 * name of its own. If the earlier job is still running, it then finds its files gone and fails. A
 * lock would not do, since Hadoop has none that ends when its holder is killed.
 */
record WorkFolder(Path folder, Path input, Path output, SerializableConfiguration configuration)
    implements Serializable {
  static WorkFolder beside(String name, Path input, boolean force, Configuration configuration)
      throws IOException {
    Path output = OutputFile.check(name, input, force, configuration);
    Path folder =
        new Path(output.getParent(), ".relz-" + OutputFile.hashOf(output) + "-" + newName());
    WorkFolder work =
        new WorkFolder(folder, input, output, new SerializableConfiguration(configuration));
    work.takeOver();
    return work;
  }

  /** Makes this the only work folder of the output, with the files of the job before. */
  private void takeOver() throws IOException {
    for (Path earlier : others().stream().limit(1).toList()) {
      // This fails on the folder of another user, whose job is then left alone.
      access().makeFolder(earlier);
      HadoopPaths.rename(files(), earlier, folder);
    }
    access().makeFolder(folder);
    files().create(marker()).close();
    // Two jobs that start at the same moment have not seen each other's folder yet.
    for (Path other : others()) {
      files().delete(other, true);
    }
  }

  private List<Path> others() throws IOException {
    if (!files().exists(folder.getParent())) {
      return List.of();
    }
    String prefix = ".relz-" + OutputFile.hashOf(output);
    return Stream.of(files().listStatus(folder.getParent()))
        .map(FileStatus::getPath)
        .filter(path -> path.getName().startsWith(prefix))
        .filter(path -> !path.getName().equals(folder.getName()))
        .toList();
  }

  /** An empty file that tells this folder from one that Hadoop has made anew for a late write. */
  private Path marker() {
    return new Path(folder, folder.getName());
  }

  /** Tells whether another job has taken this folder over. */
  boolean isLost() throws IOException {
    return !files().exists(marker());
  }

  private void requireHeld() throws IOException {
    if (isLost()) {
      throw lacksFile();
    }
  }

  private IOException lacksFile() {
    return new IOException(
        folder
            + " lacks a file of this job; the output must be on a file system that all machines"
            + " share, in a folder that the executors may write to");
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

  /**
   * Hadoop creates missing folders on the way, with the usual mode. So the folder is checked
   * before, to leave nothing behind, and after, to write no phrase where others could read it.
   */
  OutputStream create(String name) throws IOException {
    Path file = new Path(folder, name);
    requireHeld();
    OutputStream out = files().create(file);
    try {
      requireHeld();
      access().shareFile(file);
      return out;
    } catch (IOException e) {
      out.close();
      throw e;
    }
  }

  InputStream open(String name, long offset) throws IOException {
    try {
      FSDataInputStream in = files().open(new Path(folder, name));
      in.seek(offset);
      return in;
    } catch (FileNotFoundException e) {
      throw (IOException) lacksFile().initCause(e);
    }
  }

  List<String> names() throws IOException {
    return Stream.of(files().listStatus(folder))
        .map(file -> file.getPath().getName())
        .filter(name -> !name.equals(marker().getName()))
        .toList();
  }

  /** Makes a folder inside this one that the executors may write to, and returns its name. */
  String makeSubfolder(String name) throws IOException {
    access().makeFolder(new Path(folder, name));
    return name;
  }

  void rename(String from, String to) throws IOException {
    HadoopPaths.rename(files(), new Path(folder, from), new Path(folder, to));
  }

  /**
   * Joins files into a new one, and returns its name. HDFS does that without moving any data,
   * except in an encryption zone or a snapshot. Where the file system refuses, the bytes are
   * copied.
   */
  String join(List<String> parts) throws IOException {
    Path joined = new Path(folder, newName());
    files().create(joined).close();
    requireHeld();
    try {
      files()
          .concat(joined, parts.stream().map(part -> new Path(folder, part)).toArray(Path[]::new));
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException refused) {
      try (OutputStream out = files().create(joined)) {
        for (String part : parts) {
          try (InputStream in = open(part, 0)) {
            in.transferTo(out);
          }
        }
      }
    }
    return joined.getName();
  }

  /** Makes a finished file the output. */
  void commit(String name, boolean force) throws IOException {
    Path finished = new Path(folder, name);
    access().restrict(finished);
    requireHeld();
    new OutputFile(files(), output).replaceWith(finished, force);
  }

  void delete(String name) throws IOException {
    files().delete(new Path(folder, name), true);
  }

  void delete() throws IOException {
    files().delete(folder, true);
  }
}
