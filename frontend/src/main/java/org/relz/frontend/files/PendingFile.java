package org.relz.frontend.files;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears under its name only when complete. Until then it is a hidden file in the same
 * folder, which goes away on failure and on Ctrl-C. After a kill, the next writer of the name
 * removes it.
 */
public final class PendingFile implements Closeable {

  private final Path target;
  private final long number = new SplittableRandom().nextLong();
  private final Path partial;
  private final ShutdownHook cleanup = new ShutdownHook(this::abandon);
  private @Nullable FileChannel channel;
  private Optional<WriterMark> mark = Optional.empty();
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
    mark = WriterMark.set(target, number, this::unfinished);
    channel = permissions.create(partial);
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
    // This is found out first: a failure after the rename would make the user repeat a finished
    // job.
    boolean syncsFolders = canSyncFolder();
    commit(replace);
    if (syncsFolders) {
      syncFolder();
    }
  }

  private boolean canSyncFolder() {
    try {
      syncFolder();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void syncFolder() throws IOException {
    try (FileChannel folder =
        FileChannel.open(requireNonNull(target.toAbsolutePath().getParent()))) {
      folder.force(true);
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    try {
      Files.deleteIfExists(partial);
      if (mark.isPresent()) {
        mark.get().close();
        mark = Optional.empty();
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
