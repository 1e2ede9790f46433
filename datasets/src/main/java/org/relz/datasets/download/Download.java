package org.relz.datasets.download;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.apache.hc.core5.http.HttpStatus.SC_OK;
import static org.apache.hc.core5.http.HttpStatus.SC_PARTIAL_CONTENT;
import static org.apache.hc.core5.http.HttpStatus.SC_REQUESTED_RANGE_NOT_SATISFIABLE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relz.datasets.download.Response.FileVersion;
import org.relz.datasets.text.SourceFile;
import org.relz.datasets.text.SourceFile.FetchException;
import org.relz.frontend.files.LockFile;
import org.relz.frontend.files.Sha256;
import org.relz.parsers.io.BulkInputStream;

/**
 * The cached copy of a URL, downloaded only as far as it is read, over as many requests as it
 * takes. An incomplete copy is a {@code .part} file, which a later run continues. One process at a
 * time has a download open.
 */
public final class Download implements SourceFile, Closeable {
  /**
   * A download had to start again from its first byte after the caller had read some of it. The
   * file may have changed on the server, so the caller must drop what it has read and start again
   * too.
   */
  public static final class RestartException extends FetchException {
    public final URI url;

    private RestartException(URI url, String interruption) {
      super(url, interruption + ", and the server cannot resume it; try again later");
      this.url = url;
    }
  }

  private static final int ATTEMPTS_WITHOUT_PROGRESS = 3;
  // After the colon comes a password, unless it is a port.
  private static final Pattern PASSWORD =
      Pattern.compile("(?s)(//[^/:\\[]*:)(?!\\d*(?:[/?#]|$)).*@");

  private final URI url;
  // Whether a hash will be checked later, which makes up for what the server leaves in doubt.
  private final boolean pinned;
  private final Consumer<String> log;
  private final Path file;
  private final Path partial;
  private final Path versionFile;
  private final LockFile lock;
  private final FileChannel channel;
  private final byte[] buffer = new byte[1 << 16];
  private @Nullable Response response;
  // The version of the bytes in the partial file; null if they cannot be continued.
  private @Nullable FileVersion version;
  // Whether the server has confirmed, in this run, that the partial file matches the file it has.
  private boolean confirmed;
  // Whether the caller may have read the partial file. Starting over then needs a RestartException.
  private boolean handedOut;
  private boolean complete;
  // The requests made since the last byte arrived.
  private int attempts;
  // Why the last answer ended early, for the error message.
  private String interruption = "the server sent only a part of it";

  /** {@code pinned} says whether the text made from this file will be checked against a hash. */
  public Download(Path folder, String cacheVersion, URI url, boolean pinned, Consumer<String> log)
      throws IOException {
    String shown = withoutPassword(url.toString());
    if (!shown.equals(url.toString())) {
      throw new IOException(
          "cannot download "
              + shown
              + ": a URL may not hold a password; download the file yourself, and give it as a path");
    }
    this.url = url;
    this.pinned = pinned;
    this.log = log;
    file = folder.resolve(Sha256.of(cacheVersion + url).substring(0, 16));
    partial = Path.of(file + ".part");
    versionFile = Path.of(file + ".version");
    Files.createDirectories(folder);
    lock =
        LockFile.acquire(
            Path.of(file + ".lock"),
            () -> log.accept("waiting for another process that is fetching " + url));
    try {
      complete = Files.exists(file);
      version = FileVersion.read(versionFile).orElse(null);
      channel = complete ? FileChannel.open(file) : FileChannel.open(partial, CREATE, READ, WRITE);
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /** Returns a text with asterisks in place of the password of the URL that it holds, if any. */
  public static String withoutPassword(String text) {
    return PASSWORD.matcher(text).replaceFirst("$1***@");
  }

  @Override
  public String name() {
    return url.toString();
  }

  @Override
  public String fileName() {
    String path = Objects.toString(url.getPath(), "");
    return path.substring(path.lastIndexOf('/') + 1);
  }

  @Override
  public boolean isComplete() {
    return complete;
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

  /** Downloads until the partial file has {@code length} bytes or the whole file has arrived. */
  private void fetchUpTo(long length) throws IOException {
    if (complete) {
      return;
    }
    try {
      while (!complete && (!confirmed || channel.size() < length)) {
        if (response == null) {
          request();
        } else {
          receive(response);
        }
      }
      if (complete && channel.size() == 0 && !pinned) {
        complete = false;
        Files.deleteIfExists(versionFile);
        throw new IOException("the server sent an empty file; if that is right, give the sha256");
      }
    } catch (RestartException e) {
      throw e;
    } catch (IOException e) {
      String remedy = Files.exists(versionFile) ? "; run again to resume" : "";
      throw (FetchException) new FetchException(url, describe(e) + remedy).initCause(e);
    }
    handedOut = true;
    if (complete) {
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      Files.deleteIfExists(versionFile);
    }
  }

  private static String describe(IOException e) {
    return e instanceof UnknownHostException
        ? "unknown host " + String.valueOf(e.getMessage()).replaceFirst(": .*", "")
        : Objects.toString(e.getMessage(), "it is cut short");
  }

  /** Asks for the bytes that the partial file lacks, and prepares to read the answer. */
  private void request() throws IOException {
    if (++attempts > ATTEMPTS_WITHOUT_PROGRESS) {
      throw new IOException(interruption);
    }
    // Without a validator, the rest might be that of another version of the same length.
    if (version == null || (version.validator().isEmpty() && !pinned) || channel.size() == 0) {
      startOver();
    }
    long have = channel.size();
    log.accept("downloading " + url + (have > 0 ? " from byte " + have : ""));
    Response answer = new Response(url, have, version == null ? "" : version.validator(), log);
    response = answer;
    if (answer.status() == SC_OK) {
      startOver();
      answer.openDecodedBody(fileName());
      adopt(answer.resumableVersion().orElse(null));
    } else if (answer.status() == SC_PARTIAL_CONTENT) {
      acceptPart(answer, have);
    } else if (answer.status() == SC_REQUESTED_RANGE_NOT_SATISFIABLE && version != null) {
      // There is nothing after our bytes: either they are the whole file, or it has shrunk.
      complete = answer.version().length() == have && version.agreesWith(answer.version());
      disconnect();
      if (!complete) {
        startOver();
      }
    } else {
      throw answer.refusal();
    }
  }

  /**
   * Accepts a "206 Partial Content" answer if it continues the {@code have} bytes of the partial
   * file, and otherwise starts over. The answer may start before that offset, and may end before
   * the file does.
   */
  private void acceptPart(Response answer, long have) throws IOException {
    FileVersion sent = answer.version();
    FileVersion known =
        version == null ? new FileVersion(sent.validator(), sent.length(), "") : version;
    long start = answer.rangeStart();
    if (start == Response.UNKNOWN && have + answer.bodyLength() == known.length()) {
      // Content-Range is missing, but the body has just the length of the rest.
      start = have;
    }
    if (start == Response.UNKNOWN
        || start > have
        || answer.resumableVersion().isEmpty()
        || !known.agreesWith(sent)) {
      disconnect();
      startOver();
      return;
    }
    answer.openBody(have - start);
    long length = Math.max(known.length(), sent.length());
    adopt(new FileVersion(known.validator(), length, known.encoding()));
  }

  /**
   * Records the version of the bytes that are arriving. It is saved for later runs only if it has a
   * validator, since without one a change on the server could go unnoticed.
   */
  private void adopt(@Nullable FileVersion current) throws IOException {
    version = current;
    confirmed = true;
    if (current != null && !current.validator().isEmpty()) {
      current.write(versionFile);
    }
  }

  /** Appends one buffer of the answer to the partial file, or notes that the answer has ended. */
  private void receive(Response answer) throws IOException {
    int count;
    try {
      count = answer.read(buffer);
    } catch (IOException e) {
      interruption = "the transfer broke off (" + describe(e) + ")";
      disconnect();
      return;
    }
    if (count < 0) {
      // HttpClient has checked the body against its Content-Length or its chunks.
      complete =
          answer.status() == SC_OK || (version != null && version.length() == channel.size());
      disconnect();
      return;
    }
    for (ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, count); bytes.hasRemaining(); ) {
      channel.write(bytes, channel.size());
      attempts = 0;
    }
  }

  /** Empties the partial file, so that the download begins again at its first byte. */
  private void startOver() throws IOException {
    version = null;
    Files.deleteIfExists(versionFile);
    channel.truncate(0);
    if (handedOut) {
      throw new RestartException(url, interruption);
    }
  }

  private void disconnect() {
    if (response != null) {
      response.close();
      response = null;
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
      disconnect();
      // Without a saved version, no later run could tell that the part is still good.
      if (!Files.exists(versionFile)) {
        Files.deleteIfExists(partial);
      }
    }
  }
}
