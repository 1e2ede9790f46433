package org.relz.experiments.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that goes away with its contents when closed, and on Ctrl-C. */
public final class ScratchFolder implements Closeable {
  private final Path path;
  private final Thread cleanup = new Thread(this::delete);

  public ScratchFolder(Path parent) throws IOException {
    this.path = Files.createTempDirectory(parent, "relz-");
    Runtime.getRuntime().addShutdownHook(cleanup);
  }

  public Path path() {
    return path;
  }

  private synchronized void delete() {
    try {
      if (Files.exists(path)) {
        org.apache.commons.io.file.PathUtils.deleteDirectory(path);
      }
    } catch (IOException e) {
      System.err.println("relz: cannot remove " + path);
    }
  }

  @Override
  public void close() {
    delete();
    ShutdownHooks.remove(cleanup);
  }
}
