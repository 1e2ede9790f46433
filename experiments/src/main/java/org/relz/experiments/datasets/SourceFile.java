package org.relz.experiments.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** One file of a dataset's source, which may still be arriving over the network. */
interface SourceFile {
  /** Returns the path or URL by which the user knows the file. */
  String name();

  /** Returns the last part of the path, whose ending may tell the format. */
  String fileName();

  /** Reads the file from its start. Several streams may be open at once. */
  InputStream open() throws IOException;

  /** Tells whether all of the file is on disk. */
  boolean isComplete();

  /** Returns the whole file on disk, fetching the rest of it if need be. */
  Path complete() throws IOException;

  record OnDisk(Path path) implements SourceFile {
    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public String fileName() {
      return String.valueOf(path.getFileName());
    }

    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(path);
    }

    @Override
    public boolean isComplete() {
      return true;
    }

    @Override
    public Path complete() {
      return path;
    }
  }
}
