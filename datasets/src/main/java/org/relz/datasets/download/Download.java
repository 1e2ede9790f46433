package org.relz.datasets.download;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relz.datasets.text.BulkInputStream;
import org.relz.datasets.text.SourceFile;
import org.relz.frontend.files.LockFile;
import org.relz.frontend.files.Sha256;

/**
 * The cached copy of a URL, downloaded only as far as it is read. An incomplete copy is a {@code
 * .part} file, which a later run continues. One process at a time has a download open.
 */
public final class Download implements SourceFile, Closeable {
  private final URI url;
  private final Path file;
  private final Path partial;
  private final Path versionFile;
  private final LockFile lock;
  private final FileChannel channel;
  // Null once the file is complete.
  private @Nullable Transfer transfer;

  /** {@code pinned} says whether the text made from this file will be checked against a hash. */
  public Download(Path folder, String cacheVersion, URI url, boolean pinned, Consumer<String> log)
      throws IOException {
    String shown = Urls.withoutPassword(url.toString());
    if (!shown.equals(url.toString())) {
      throw new IOException(
          "cannot download "
              + shown
              + ": a URL may not hold a password; download the file yourself, and give it as a path");
    }
    this.url = url;
    file = folder.resolve(Sha256.of(cacheVersion + url).substring(0, 16));
    partial = Path.of(file + ".part");
    versionFile = Path.of(file + ".version");
    Files.createDirectories(folder);
    lock =
        LockFile.acquire(
            Path.of(file + ".lock"),
            () -> log.accept("waiting for another process that is fetching " + url));
    try {
      if (Files.exists(file)) {
        channel = FileChannel.open(file);
      } else {
        channel = FileChannel.open(partial, CREATE, READ, WRITE);
        transfer = new Transfer(url, pinned, channel, versionFile, log);
      }
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  @Override
  public String name() {
    return url.toString();
  }

  @Override
  public String fileName() {
    return Transfer.fileName(url);
  }

  @Override
  public boolean isComplete() {
    return transfer == null;
  }

  @Override
  public Path complete() throws IOException {
    fetchUpTo(Long.MAX_VALUE);
    return file;
  }

  @Override
  public InputStream open() {
    return new BulkInputStream() {
      private long position;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        fetchUpTo(position + 1);
        int count = channel.read(ByteBuffer.wrap(bytes, offset, length), position);
        position += Math.max(count, 0);
        return count;
      }
    };
  }

  private void fetchUpTo(long length) throws IOException {
    if (transfer != null && transfer.fetchUpTo(length)) {
      transfer.close();
      transfer = null;
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      Files.deleteIfExists(versionFile);
    }
  }

  /** Deletes the cached copy, complete or not. */
  public void discard() throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(versionFile);
    Files.deleteIfExists(partial);
  }

  @Override
  public void close() throws IOException {
    try (lock;
        channel) {
      if (transfer != null) {
        transfer.close();
        // Without a saved version, no later run could tell that the part is still good.
        if (!Files.exists(versionFile)) {
          Files.deleteIfExists(partial);
        }
      }
    }
  }
}
