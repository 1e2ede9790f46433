package org.relz.cli.archive;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;

/**
 * A file that this process alone may replace, for as long as it is open. Other processes that want
 * to replace it wait. Readers take no lock. The system releases the lock however the process ends.
 *
 * <p>On POSIX systems, closing any descriptor of a file releases the process's lock on it, so the
 * file must be read only through {@link #stream}.
 *
 * @param path the file's own name, without symbolic links
 * @param witness a second descriptor, which for that reason has to stay open too
 */
record LockedFile(Path path, FileChannel channel, FileChannel witness) implements Closeable {
  /** Locks a file. {@code onWait} runs before each wait for another process. */
  static LockedFile open(Path name, Runnable onWait) throws IOException {
    while (true) {
      Path path = name.toRealPath();
      FileChannel channel = FileChannel.open(path, READ, WRITE);
      try {
        if (channel.tryLock() == null) {
          onWait.run();
          channel.lock();
        }
        // The process that we waited for may have put another file under the name.
        FileChannel witness = FileChannel.open(path, WRITE);
        if (isLockedByUs(witness)) {
          return new LockedFile(path, channel, witness);
        }
        witness.close();
      } catch (IOException e) {
        channel.close();
        throw e;
      }
      channel.close();
    }
  }

  /** The JVM knows its locks by the file itself, and not by its name. */
  private static boolean isLockedByUs(FileChannel file) throws IOException {
    try {
      file.tryLock();
      return false;
    } catch (OverlappingFileLockException sameFile) {
      return true;
    }
  }

  InputStream stream() {
    return Channels.newInputStream(channel);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      witness.close();
    }
  }
}
