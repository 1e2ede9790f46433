package org.relz.datasets.download;

import static org.apache.hc.core5.http.HttpStatus.SC_OK;
import static org.apache.hc.core5.http.HttpStatus.SC_PARTIAL_CONTENT;
import static org.apache.hc.core5.http.HttpStatus.SC_REQUESTED_RANGE_NOT_SATISFIABLE;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relz.datasets.text.FetchException;

/** Appends the bytes of a URL to a partial file, over as many requests as it takes. */
final class Transfer implements Closeable {
  private static final int ATTEMPTS_WITHOUT_PROGRESS = 3;

  private final URI url;
  // Whether a hash will be checked later, which makes up for what the server leaves in doubt.
  private final boolean pinned;
  private final FileChannel partial;
  private final Path versionFile;
  private final Consumer<String> log;
  private final byte[] buffer = new byte[1 << 16];
  private @Nullable WebClient client;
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

  Transfer(URI url, boolean pinned, FileChannel partial, Path versionFile, Consumer<String> log)
      throws IOException {
    this.url = url;
    this.pinned = pinned;
    this.partial = partial;
    this.versionFile = versionFile;
    this.log = log;
    this.version = FileVersion.read(versionFile).orElse(null);
  }

  static String fileName(URI url) {
    String path = Objects.toString(url.getPath(), "");
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /**
   * Downloads until the partial file has {@code length} bytes or the whole file has arrived.
   * Returns whether the whole file has arrived.
   */
  boolean fetchUpTo(long length) throws IOException {
    try {
      while (!complete && (!confirmed || partial.size() < length)) {
        if (response == null) {
          request();
        } else {
          receive(response);
        }
      }
      if (complete && partial.size() == 0 && !pinned) {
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
    return complete;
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
    if (version == null || (version.validator().isEmpty() && !pinned) || partial.size() == 0) {
      startOver();
    }
    if (client == null) {
      client = new WebClient(log);
    }
    long have = partial.size();
    log.accept("downloading " + url + (have > 0 ? " from byte " + have : ""));
    Response answer = client.get(url, have, version == null ? "" : version.validator());
    response = answer;
    if (answer.status() == SC_OK) {
      startOver();
      answer.openDecodedBody(fileName(url));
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
          answer.status() == SC_OK || (version != null && version.length() == partial.size());
      disconnect();
      return;
    }
    for (ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, count); bytes.hasRemaining(); ) {
      partial.write(bytes, partial.size());
      attempts = 0;
    }
  }

  /** Empties the partial file, so that the download begins again at its first byte. */
  private void startOver() throws IOException {
    version = null;
    Files.deleteIfExists(versionFile);
    partial.truncate(0);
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

  @Override
  public void close() {
    disconnect();
    if (client != null) {
      client.close();
    }
  }
}
