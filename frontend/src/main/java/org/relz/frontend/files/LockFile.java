package org.relz.frontend.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lock between processes, which the operating system releases however its holder ends.
 *
 * <p>The holder may delete or replace the file. A process that was waiting then gets the lock of a
 * file without a name, which excludes nobody. So it checks for that case, and opens the path again.
 */
public final class LockFile implements Closeable {
  private static final int POLL_MILLIS = 50;

  /** Tells whether a file that has just been locked still has its name. */
  private interface NameCheck {
    /** Returns what to do before the lock is released, or null if the file has lost its name. */
    @Nullable Closeable keep(FileChannel locked) throws IOException;
  }

  private final Path path;
  private final FileChannel channel;
  private final Closeable beforeRelease;

  private LockFile(Path path, FileChannel channel, Closeable beforeRelease) {
    this.path = path;
    this.channel = channel;
    this.beforeRelease = beforeRelease;
  }

  /**
   * Locks an empty file that exists only for as long as the lock, and runs {@code beforeWaiting} if
   * another process or thread has it. The holder writes a byte into the file after deleting it.
   */
  public static LockFile acquire(Path path, Runnable beforeWaiting) throws IOException {
    NameCheck check = locked -> locked.size() > 0 ? null : () -> deleteAndMark(path, locked);
    return lock(path, Set.of(CREATE, WRITE), beforeWaiting, check);
  }

  private static void deleteAndMark(Path path, FileChannel locked) throws IOException {
    Files.deleteIfExists(path);
    locked.write(ByteBuffer.allocate(1));
  }

  /**
   * Locks a file in order to replace it, and runs {@code beforeWaiting} if another process has it.
   * On POSIX systems, closing any descriptor of a file releases the process's lock on it, so the
   * file must be read only through {@link #stream}, and locked by only one thread.
   */
  public static LockFile ofExisting(Path name, Runnable beforeWaiting) throws IOException {
    Path path = name.toRealPath();
    return lock(path, Set.of(READ, WRITE), beforeWaiting, locked -> openIfLockedByUs(path));
  }

  /** The JVM knows its locks by the file itself, and not by its name. */
  private static @Nullable FileChannel openIfLockedByUs(Path path) throws IOException {
    FileChannel named = FileChannel.open(path, WRITE);
    boolean isOurs = false;
    try {
      named.tryLock();
    } catch (OverlappingFileLockException sameFile) {
      isOurs = true;
    } finally {
      if (!isOurs) {
        named.close();
      }
    }
    return isOurs ? named : null;
  }

  private static LockFile lock(
      Path path, Set<OpenOption> options, Runnable beforeWaiting, NameCheck check)
      throws IOException {
    while (true) {
      FileChannel channel = FileChannel.open(path, options);
      Closeable beforeRelease = null;
      try {
        if (!tryLock(channel)) {
          beforeWaiting.run();
          do {
            Thread.sleep(POLL_MILLIS);
          } while (!tryLock(channel));
        }
        beforeRelease = check.keep(channel);
        if (beforeRelease != null) {
          return new LockFile(path, channel, beforeRelease);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting for " + path);
      } finally {
        if (beforeRelease == null) {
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

  /** Returns the path of the file. That of {@link #ofExisting} has no symbolic links. */
  public Path path() {
    return path;
  }

  public InputStream stream() {
    return Channels.newInputStream(channel);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      beforeRelease.close();
    }
  }
}
