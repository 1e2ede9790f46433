package org.relz.datasets.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** One file of a dataset's source, which may still be arriving over the network. */
public interface SourceFile {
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

  /** A file that is complete on disk at {@code path}, which may be a temporary copy of it. */
  record OnDisk(Path path, String name, String fileName) implements SourceFile {
    public OnDisk(Path path) {
      this(path, path.toString(), String.valueOf(path.getFileName()));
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
