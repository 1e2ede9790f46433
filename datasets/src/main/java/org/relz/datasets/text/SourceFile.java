package org.relz.datasets.text;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** One file of a dataset's source, which may still be arriving over the network. */
public interface SourceFile {
  /** A file is damaged or of the wrong kind, as opposed to a failure of the disk or the network. */
  final class BadDataException extends IOException {
    public BadDataException(String message) {
      super(message);
    }

    public BadDataException(String message, Throwable cause) {
      super(message, cause);
    }
  }

  /**
   * A download has failed because of the network, the server or the disk. Unlike a {@link
   * BadDataException}, it says nothing against the bytes received so far, so they stay cached.
   */
  class FetchException extends IOException {
    public FetchException(URI url, String reason) {
      super("cannot download " + url + ": " + reason);
    }
  }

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
