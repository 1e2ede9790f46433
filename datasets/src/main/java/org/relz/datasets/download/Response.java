package org.relz.datasets.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.io.CloseMode;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.input.CompressionFormat;
import org.relz.frontend.input.Decompressor;

/** A server's answer to a request for a file or for the rest of one. */
final class Response implements Closeable {
  /**
   * What a server says about a file, kept so that parts of two versions are never joined.
   *
   * @param validator the ETag, or else the date of the last change; empty if there is neither
   * @param length the length of the whole file, or {@link Response#UNKNOWN}
   * @param encoding the Content-Encoding; empty if there is none
   */
  record FileVersion(String validator, long length, String encoding) {
    static Optional<FileVersion> read(Path file) throws IOException {
      List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
      return lines.size() == 3 && lines.get(1).matches("-1|\\d{1,18}")
          ? Optional.of(new FileVersion(lines.get(0), Long.parseLong(lines.get(1)), lines.get(2)))
          : Optional.empty();
    }

    void write(Path file) throws IOException {
      PendingFile.write(file, (validator + "\n" + length + "\n" + encoding + "\n").getBytes(UTF_8));
    }

    /**
     * Tells whether a later answer may be of the same file: every field that both give is equal.
     */
    boolean agreesWith(FileVersion later) {
      return (later.validator.isEmpty() || validator.isEmpty() || later.validator.equals(validator))
          && (later.length == UNKNOWN || length == UNKNOWN || later.length == length)
          && later.encoding.equals(encoding);
    }
  }

  /** Stands for a length or an offset that the server does not give. */
  static final long UNKNOWN = -1;

  private static final Pattern RANGE =
      Pattern.compile("(?i)bytes[ =]*(?:(?<start>\\d{1,18})-\\d+|\\*)/(?:(?<total>\\d{1,18})|\\*)");
  private static final String NO_ENCODING =
      "|identity|none|binary|[78]bit|aws-chunked|utf-?\\d+\\w*|(us-)?ascii|(iso|windows|cp|latin)[\\d_-]+";
  private static final int LOOKAHEAD = 1 << 20;

  private final CloseableHttpClient client;
  private final ClassicHttpResponse response;
  private InputStream body = InputStream.nullInputStream();
  private boolean decoded;

  /**
   * Asks for the bytes from {@code offset} on. If a validator is given and the file has changed
   * since, the server sends the whole file instead.
   */
  Response(URI url, long offset, String validator, Consumer<String> log) throws IOException {
    client = WebClient.create(log);
    try {
      HttpGet request = new HttpGet(url);
      request.setHeader(HttpHeaders.ACCEPT, "*/*");
      request.setHeader(HttpHeaders.ACCEPT_ENCODING, "identity");
      if (offset > 0) {
        request.setHeader(HttpHeaders.RANGE, "bytes=" + offset + "-");
        if (!validator.isEmpty()) {
          request.setHeader(HttpHeaders.IF_RANGE, validator);
        }
      }
      response = client.executeOpen(null, request, null);
    } catch (IOException | IllegalArgumentException e) {
      close();
      throw e instanceof IOException failure ? failure : new IOException(e.getMessage(), e);
    }
  }

  int status() {
    return response.getCode();
  }

  /** Returns the error to report for a status that brings no data. */
  IOException refusal() {
    String wait = header(HttpHeaders.RETRY_AFTER);
    return new IOException(
        "the server answered " + status() + (wait.isEmpty() ? "" : " with Retry-After: " + wait));
  }

  /** Returns the offset in the file of the first byte of a partial answer. */
  long rangeStart() {
    return rangePart("start");
  }

  private long rangePart(String group) {
    Matcher range = RANGE.matcher(header(HttpHeaders.CONTENT_RANGE));
    return range.matches() && range.group(group) != null
        ? Long.parseLong(range.group(group))
        : UNKNOWN;
  }

  long bodyLength() {
    HttpEntity entity = response.getEntity();
    return entity == null ? 0 : Math.max(UNKNOWN, entity.getContentLength());
  }

  FileVersion version() {
    return new FileVersion(
        header(header(HttpHeaders.ETAG).isEmpty() ? HttpHeaders.LAST_MODIFIED : HttpHeaders.ETAG),
        status() == 200 ? bodyLength() : rangePart("total"),
        encoding());
  }

  /**
   * Returns the Content-Encoding without the labels that change nothing. Object stores repeat what
   * was said when the file was uploaded: that it came in chunks, or which character set it has.
   */
  private String encoding() {
    return Stream.of(
            header(HttpHeaders.CONTENT_ENCODING).toLowerCase(Locale.ROOT).split("\\s*,\\s*"))
        .filter(label -> !label.matches(NO_ENCODING))
        .collect(Collectors.joining(", "));
  }

  /**
   * Returns the file's version if a broken transfer of this body can be resumed. It cannot if the
   * body is being decoded, since a Range header counts encoded bytes, nor if the ETag is weak,
   * since a weak ETag does not promise the same bytes.
   */
  Optional<FileVersion> resumableVersion() {
    return decoded || header(HttpHeaders.ETAG).startsWith("W/")
        ? Optional.empty()
        : Optional.of(version());
  }

  /** Opens the body without decoding it, and skips its first {@code skipped} bytes. */
  void openBody(long skipped) throws IOException {
    HttpEntity entity = response.getEntity();
    if (entity != null) {
      body = new BufferedInputStream(entity.getContent());
    }
    body.skipNBytes(skipped);
  }

  /** Opens a body that is the whole file of that name, and undoes its Content-Encoding. */
  void openDecodedBody(String fileName) throws IOException {
    openBody(0);
    String encoding = version().encoding();
    boolean gzip = encoding.matches("(x-)?gzip");
    // Some servers send a .gz file unchanged, yet with "Content-Encoding: gzip". Such a body is the
    // file itself, and must not be decoded.
    if (encoding.isEmpty() || (gzip && fileName.matches("(?i).*\\.t?gz") && !isGzipInGzip())) {
      return;
    }
    if (!gzip && !encoding.equals("deflate")) {
      throw new IOException("the server sent it in the unknown Content-Encoding " + encoding);
    }
    body = gzip ? Decompressor.gzip(body) : new InflaterInputStream(body);
    decoded = true;
  }

  private boolean isGzipInGzip() throws IOException {
    body.mark(LOOKAHEAD);
    byte[] start =
        Decompressor.gzip(new BufferedInputStream(body))
            .readNBytes(CompressionFormat.SIGNATURE_LENGTH);
    body.reset();
    return CompressionFormat.of(start).equals(Optional.of(CompressionFormat.GZIP));
  }

  int read(byte[] buffer) throws IOException {
    return body.read(buffer);
  }

  private String header(String name) {
    Header header = response.getFirstHeader(name);
    return header == null ? "" : header.getValue().strip();
  }

  /** Drops the connection. Closing the response would read the body to its end. */
  @Override
  public void close() {
    client.close(CloseMode.IMMEDIATE);
  }
}
