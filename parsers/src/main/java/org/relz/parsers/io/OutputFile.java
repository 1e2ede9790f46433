package org.relz.parsers.io;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * A file to decode into. If decoding fails, the file is left as it was.
 *
 * <p>If the file has contents, the new ones are written to a private file beside it, which is then
 * renamed over it. A missing or empty file has nothing to lose, and is written in place. So a
 * caller who has created an empty file keeps control of its permissions, and of removing it on
 * Ctrl-C.
 */
public final class OutputFile implements Closeable {
  /** Writes the whole text. */
  public interface Writer<T> {
    T writeTo(Destination destination) throws IOException;
  }

  private final Path target;
  // The file that takes the bytes: the target itself, or the private file beside it.
  private final Path written;
  private final boolean keepOnFailure;
  private boolean committed;

  /**
   * Lets the writer fill a file, and returns the writer's result. A pipe or a device cannot be read
   * back, so the bytes then also go to a temporary file.
   */
  public static <T> T write(Path file, Path tempDirectory, Writer<T> writer) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      try (OutputStream out = Files.newOutputStream(file);
          Destination destination = Destination.of(out, tempDirectory)) {
        return writer.writeTo(destination);
      }
    }
    try (OutputFile output = new OutputFile(file)) {
      T result;
      try (OutputStream out = new SparseOutput(output.written);
          FileChannel history = FileChannel.open(output.written)) {
        result = writer.writeTo(new Destination(out, history, output.written, out));
      }
      output.commit();
      return result;
    }
  }

  private OutputFile(Path file) throws IOException {
    boolean existed = Files.exists(file);
    // This creates a missing file, and refuses one that the caller may not write.
    Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE).close();
    target = file.toRealPath();
    boolean empty = Files.size(target) == 0;
    written = empty ? target : createBeside(target);
    keepOnFailure = existed && empty;
  }

  private static Path createBeside(Path file) throws IOException {
    try {
      return Files.createTempFile(requireNonNull(file.getParent()), ".relz-", ".part");
    } catch (AccessDeniedException e) {
      throw new IOException(
          "cannot replace " + file + " safely, as its folder is not writable; empty it first", e);
    }
  }

  private void commit() throws IOException {
    if (!written.equals(target)) {
      FileAccess.of(target).passTo(written, FileAccess.Limit.NONE);
      Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
    }
    committed = true;
  }

  @Override
  public void close() throws IOException {
    if (committed) {
      return;
    }
    try {
      // Deleting alone would free no disk space while the decoder's mappings await collection.
      Files.newOutputStream(written, StandardOpenOption.TRUNCATE_EXISTING).close();
    } finally {
      if (!keepOnFailure) {
        Files.deleteIfExists(written);
      }
    }
  }

  /** Fills an empty file, and leaves a hole wherever it is given a long run of zeros. */
  private static final class SparseOutput extends BulkOutputStream {
    // Zeros are looked for in stretches of this size, aligned in the file like the blocks of a
    // disk.
    private static final int STRETCH = 1 << 14;
    private static final byte[] ZEROS = new byte[STRETCH];

    private final FileChannel file;
    private long position;
    private boolean endsInHole;

    SparseOutput(Path path) throws IOException {
      // The file is empty. Truncating it nonetheless would make ext4 flush it on close.
      file = FileChannel.open(path, StandardOpenOption.WRITE);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int unwritten = offset;
      int end = offset + length;
      for (int at = offset, size; at < end; at += size) {
        size = (int) Math.min(end - at, STRETCH - (position + at - unwritten) % STRETCH);
        if (Arrays.equals(bytes, at, at + size, ZEROS, 0, size)) {
          writeFully(bytes, unwritten, at);
          position += size;
          endsInHole = true;
          unwritten = at + size;
        }
      }
      writeFully(bytes, unwritten, end);
    }

    private void writeFully(byte[] bytes, int from, int to) throws IOException {
      for (int at = from; at < to; ) {
        int count =
            file.write(ByteBuffer.wrap(bytes, at, Math.min(Streams.SLICE, to - at)), position);
        at += count;
        position += count;
        endsInHole = false;
      }
    }

    /**
     * If the file ends in a hole, writes the hole's last zero, so that the file has its full
     * length.
     */
    @Override
    public void flush() throws IOException {
      if (endsInHole) {
        position--;
        writeFully(ZEROS, 0, 1);
      }
    }

    @Override
    public void close() throws IOException {
      try (file) {
        flush();
      }
    }
  }
}
