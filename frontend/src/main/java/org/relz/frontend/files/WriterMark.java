package org.relz.frontend.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * A hidden file beside an output, which holds the number of the unfinished file and is locked while
 * that is written. The system releases the lock however the process ends. So the next writer of the
 * same output, on any machine, can tell that it may remove what a killed process left behind.
 *
 * <p>The unfinished file cannot carry the lock itself, since POSIX drops a process's lock whenever
 * the process closes any descriptor of the file.
 */
record WriterMark(Path path, FileChannel channel) implements Closeable {
  /**
   * Removes the unfinished file of a killed writer of the target, and notes the number of the new
   * one. Returns nothing if another writer is at work, or the folder allows no such mark.
   */
  static Optional<WriterMark> set(Path target, long number, LongFunction<Path> unfinished)
      throws IOException {
    String name = Sha256.of(String.valueOf(target.getFileName())).substring(0, 16);
    Path path = target.resolveSibling(".relz-" + name + ".lock");
    FileChannel channel = null;
    try {
      channel = FileChannel.open(path, CREATE, READ, WRITE, NOFOLLOW_LINKS);
      if (channel.tryLock() != null) {
        ByteBuffer earlier = ByteBuffer.allocate(Long.BYTES);
        if (channel.read(earlier, 0) == Long.BYTES) {
          Files.deleteIfExists(unfinished.apply(earlier.getLong(0)));
        }
        channel.write(ByteBuffer.allocate(Long.BYTES).putLong(0, number), 0);
        return Optional.of(new WriterMark(path, channel));
      }
    } catch (OverlappingFileLockException writerInThisProcess) {
      // As for a writer in another process, the mark stays that writer's.
    } catch (IOException | IllegalArgumentException noLocksOrNoRoom) {
      if (channel != null) {
        Files.deleteIfExists(path);
      }
    }
    if (channel != null) {
      channel.close();
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
    }
  }
}
