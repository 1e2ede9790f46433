package org.relz.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.OptionalLong;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.LimitInputStream;
import org.apache.spark.util.SerializableConfiguration;
import org.relz.parsers.Text;

/** A file of any Hadoop file system, which tasks can read from any position. */
record HadoopText(Path path, long size, long modified, SerializableConfiguration configuration)
    implements Text, Serializable {
  static HadoopText of(String name, Configuration configuration) throws IOException {
    Path path = HadoopPaths.of(name);
    FileStatus status;
    try {
      status = path.getFileSystem(configuration).getFileStatus(path);
    } catch (FileNotFoundException e) {
      throw new NoSuchFileException(name);
    }
    if (!status.isFile()) {
      throw new FileSystemException(name, null, "is a folder, not a file");
    }
    return new HadoopText(
        status.getPath(),
        status.getLen(),
        status.getModificationTime(),
        new SerializableConfiguration(configuration));
  }

  @Override
  public OptionalLong length() {
    return OptionalLong.of(size);
  }

  @Override
  public InputStream open() throws IOException {
    return open(0, size);
  }

  /** Opens the bytes {@code [from, to)}. */
  InputStream open(long from, long to) throws IOException {
    if (from == to) {
      return InputStream.nullInputStream();
    }
    FileSystem files = HadoopPaths.fileSystemOf(path, configuration.value());
    FileStatus status = files.getFileStatus(path);
    if (status.getLen() != size || status.getModificationTime() != modified) {
      throw new IOException(
          path + " has changed since the job began, or is not the same file on every machine");
    }
    FSDataInputStream in = files.open(path);
    in.seek(from);
    return new LimitInputStream(in, to - from);
  }
}
