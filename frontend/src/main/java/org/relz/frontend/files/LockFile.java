package org.relz.frontend.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A lock between processes, which the operating system releases if its holder is killed.
 *
 * <p>The holder deletes the file when it is done. A process that was waiting then gets the lock of
 * a deleted file, which excludes nobody. So the holder writes a byte into the file after deleting
 * it, and a process that finds that byte opens the path again.
 */
public final class LockFile implements Closeable {
  private static final int POLL_MILLIS = 50;

  private final Path path;
  private final FileChannel channel;

  private LockFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Takes the lock, and runs {@code beforeWaiting} if another process has it. */
  public static LockFile acquire(Path path, Runnable beforeWaiting) throws IOException {
    while (true) {
      FileChannel channel = FileChannel.open(path, CREATE, WRITE);
      boolean acquired = false;
      try {
        if (!tryLock(channel)) {
          beforeWaiting.run();
          do {
            Thread.sleep(POLL_MILLIS);
          } while (!tryLock(channel));
        }
        acquired = channel.size() == 0;
        if (acquired) {
          return new LockFile(path, channel);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting for " + path);
      } finally {
        if (!acquired) {
          channel.close();
        }
      }
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByAnotherThread) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
      channel.write(ByteBuffer.allocate(1));
    }
  }
}
