package org.relz.frontend.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears under its name only when complete. Until then it is a hidden file in the same
 * folder, which goes away on failure and on Ctrl-C. After a kill, the next writer of the name
 * removes it.
 *
 * <p>For that, a second hidden file, the <i>mark</i>, holds the number of the unfinished file and
 * is locked while that is written. The system releases the lock however the process ends. The
 * unfinished file cannot carry the lock itself, since POSIX drops a process's lock whenever the
 * process closes any descriptor of the file.
 */
public final class PendingFile implements Closeable {
  private final Path target;
  private final long number = new SplittableRandom().nextLong();
  private final Path partial;
  private final ShutdownHook cleanup = new ShutdownHook(this::abandon);
  private @Nullable FileChannel channel;
  private @Nullable FileChannel mark;
  private boolean abandoned;

  /** Starts a file that only its owner can read, which is safe whatever its content comes from. */
  public PendingFile(Path target) throws IOException {
    this(target, Permissions.PRIVATE);
  }

  public PendingFile(Path target, Permissions permissions) throws IOException {
    this.target = target;
    this.partial = unfinished(number);
    cleanup.add();
    try {
      create(permissions);
    } catch (AccessDeniedException e) {
      close();
      throw new AccessDeniedException(target.toString());
    } catch (NoSuchFileException e) {
      close();
      throw new FileSystemException(target.toString(), null, "its folder does not exist");
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  private Path unfinished(long id) {
    return target.resolveSibling(".relz-" + Long.toHexString(id) + ".part");
  }

  /** Replaces a small file in one step, creating its folder if need be. */
  public static void write(Path target, byte[] content) throws IOException {
    write(target, content, Permissions.USUAL);
  }

  /** Replaces a small file in one step, and gives it these permissions. */
  public static void write(Path target, byte[] content, Permissions permissions)
      throws IOException {
    Files.createDirectories(requireNonNull(target.toAbsolutePath().getParent()));
    try (PendingFile file = new PendingFile(target, permissions)) {
      file.stream().write(content);
      file.commit(true);
    }
  }

  private synchronized void create(Permissions permissions) throws IOException {
    if (abandoned) {
      throw new InterruptedIOException("interrupted");
    }
    setMark();
    channel = permissions.create(partial);
  }

  private Path markPath() {
    String name = Sha256.of(String.valueOf(target.getFileName())).substring(0, 16);
    return target.resolveSibling(".relz-" + name + ".lock");
  }

  /**
   * Removes the unfinished file of a killed writer of the target, and notes the number of the new
   * one. Does nothing if another writer is at work, or the folder allows no mark.
   */
  private void setMark() throws IOException {
    FileChannel file = null;
    try {
      file = FileChannel.open(markPath(), CREATE, READ, WRITE, NOFOLLOW_LINKS);
      if (file.tryLock() != null) {
        ByteBuffer earlier = ByteBuffer.allocate(Long.BYTES);
        if (file.read(earlier, 0) == Long.BYTES) {
          Files.deleteIfExists(unfinished(earlier.getLong(0)));
        }
        file.write(ByteBuffer.allocate(Long.BYTES).putLong(0, number), 0);
        mark = file;
        return;
      }
    } catch (OverlappingFileLockException writerInThisProcess) {
      // As for a writer in another process, the mark stays that writer's.
    } catch (IOException | IllegalArgumentException noLocksOrNoRoom) {
      if (file != null) {
        Files.deleteIfExists(markPath());
      }
    }
    if (file != null) {
      file.close();
    }
  }

  public Path target() {
    return target;
  }

  /** Returns where the file is until it is committed. */
  public Path path() {
    return partial;
  }

  private FileChannel channel() {
    return requireNonNull(channel);
  }

  /** Returns an unbuffered stream into the file. */
  public OutputStream stream() {
    return new NamedOutput(Channels.newOutputStream(channel()), target.toString());
  }

  /** Gives the file its name. */
  public void commit(boolean replace) throws IOException {
    channel().close();
    if (replace) {
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.move(partial, target);
    }
  }

  /**
   * Gives the file its name, and returns only once both would survive a power failure. On a file
   * system that cannot sync a folder, such as CIFS, the name is left to that system.
   */
  public void commitDurably(boolean replace) throws IOException {
    channel().force(true);
    Path folder = requireNonNull(target.toAbsolutePath().getParent());
    // Try it first too: a failure after the rename would make the user repeat a finished job.
    syncFolder(folder);
    commit(replace);
    syncFolder(folder);
  }

  /** Syncs a folder, unless it may not be opened or its file system has no such call. */
  static void syncFolder(Path folder) throws IOException {
    try (FileChannel opened = FileChannel.open(folder)) {
      opened.force(true);
    } catch (AccessDeniedException | NoSuchFileException notOpened) {
      // Windows and zip files let no folder be opened.
    } catch (IOException e) {
      if (!meansUnsupported(e)) {
        throw new IOException("cannot sync the folder " + folder + ": " + e.getMessage(), e);
      }
    }
  }

  /**
   * Java gives no error number, and the message is in the user's language. So this compares the
   * message with that for {@code /dev/null}, which does not support syncing.
   */
  private static boolean meansUnsupported(IOException failure) {
    try (FileChannel device = FileChannel.open(Path.of("/dev/null"))) {
      device.force(true);
      return false;
    } catch (IOException unsupported) {
      return Objects.equals(unsupported.getMessage(), failure.getMessage());
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    try (FileChannel held = mark) {
      mark = null;
      Files.deleteIfExists(partial);
      if (held != null) {
        Files.deleteIfExists(markPath());
      }
    } catch (IOException e) {
      System.err.println("relz: cannot remove " + partial);
    }
  }

  @Override
  public void close() throws IOException {
    abandon();
    cleanup.remove();
    if (channel != null) {
      channel.close();
    }
  }
}
