package org.relz.frontend.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** A temporary folder that goes away with its contents when closed, and on Ctrl-C. */
public final class ScratchFolder implements Closeable {
  private final Path path;
  private final ShutdownHook cleanup = new ShutdownHook(this::close);

  public ScratchFolder(Path parent) throws IOException {
    this.path = Files.createTempDirectory(parent, "relz-");
    cleanup.add();
  }

  public Path path() {
    return path;
  }

  /** Removes a folder if it exists. A shutdown hook may do so at the same time as its owner. */
  public static synchronized void delete(Path path) {
    try {
      if (Files.exists(path)) {
        PathUtils.deleteDirectory(path);
      }
    } catch (IOException e) {
      System.err.println("relz: cannot remove " + path);
    }
  }

  @Override
  public void close() {
    delete(path);
    cleanup.remove();
  }
}
