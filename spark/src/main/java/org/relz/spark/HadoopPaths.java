package org.relz.spark;

import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Paths whose names may hold a colon. Hadoop takes {@code chr1:100} for a URI with the scheme
 * {@code chr1}, both in {@code new Path(name)} and wherever it derives one file's name from
 * another's.
 */
final class HadoopPaths {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:/");

  private HadoopPaths() {}

  /** Reads a name that the user gave. Only a colon before a slash ends a scheme. */
  static Path of(String name) {
    return name.startsWith("/") || SCHEME.matcher(name).lookingAt()
        ? new Path(name)
        : new Path(null, null, name);
  }

  static Path withSuffix(Path file, String suffix) {
    return new Path(file.getParent(), new Path(null, null, file.getName() + suffix));
  }

  /** Returns the file system to read a file from. A name with a colon has no checksum file. */
  static FileSystem fileSystemOf(Path file, Configuration configuration) throws IOException {
    FileSystem files = file.getFileSystem(configuration);
    return file.getName().contains(":") && files instanceof ChecksumFileSystem checked
        ? checked.getRawFileSystem()
        : files;
  }

  /**
   * Renames a file. Some Hadoop file systems report a failure by returning false, and others by
   * throwing.
   */
  static void rename(FileSystem files, Path from, Path to) throws IOException {
    if (!files.rename(from, to)) {
      throw new IOException("cannot rename " + from + " to " + to);
    }
  }
}
