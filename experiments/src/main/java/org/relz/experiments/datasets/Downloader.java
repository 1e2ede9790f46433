package org.relz.experiments.datasets;

import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.function.Consumer;
import org.relz.experiments.files.Sha256;

/** Downloads a URL into a folder once, and resumes a download that broke off. */
final class Downloader {
  private static final int ATTEMPTS = 3;
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int RANGE_NOT_SATISFIABLE = 416;

  private final Path folder;
  private final Consumer<String> log;

  Downloader(Path folder, Consumer<String> log) {
    this.folder = folder;
    this.log = log;
  }

  Path fetch(URI url) throws IOException {
    Path file = folder.resolve(Sha256.of(url.toString()).substring(0, 16));
    if (Files.exists(file)) {
      return file;
    }
    Files.createDirectories(folder);
    Path partial = Path.of(file + ".part");
    for (int attempt = 1; ; attempt++) {
      long before = size(partial);
      try {
        log.accept("downloading " + url + (before > 0 ? " from byte " + before : ""));
        transfer(url, partial);
        Files.deleteIfExists(versionFile(partial));
        return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        if (attempt == ATTEMPTS || size(partial) == before) {
          String cause = e instanceof UnknownHostException ? "unknown host" : e.getMessage();
          throw new IOException(
              "cannot download " + url + ": " + cause + "; run again to resume", e);
        }
      }
    }
  }

  private static void transfer(URI url, Path partial) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) url.toURL().openConnection();
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    long have = size(partial);
    if (have > 0) {
      connection.setRequestProperty("Range", "bytes=" + have + "-");
      if (size(versionFile(partial)) > 0) {
        connection.setRequestProperty("If-Range", Files.readString(versionFile(partial)));
      }
    }
    try {
      int status = connection.getResponseCode();
      if (status == RANGE_NOT_SATISFIABLE && have > 0) {
        Files.delete(partial);
        throw new IOException("the file on the server has changed");
      }
      if (status != HttpURLConnection.HTTP_OK && status != HttpURLConnection.HTTP_PARTIAL) {
        throw new IOException("the server answered " + status);
      }
      save(connection, partial, status == HttpURLConnection.HTTP_PARTIAL);
    } finally {
      connection.disconnect();
    }
  }

  private static void save(HttpURLConnection connection, Path partial, boolean append)
      throws IOException {
    String modified = Objects.toString(connection.getHeaderField("Last-Modified"), "");
    Files.writeString(
        versionFile(partial), Objects.toString(connection.getHeaderField("ETag"), modified));
    try (InputStream in = connection.getInputStream();
        OutputStream out = new FileOutputStream(partial.toFile(), append)) {
      if (in.transferTo(out) < connection.getContentLengthLong()) {
        throw new EOFException("the connection closed early");
      }
    }
  }

  /** Holds the server's tag for the file, so that parts of two versions are never joined. */
  private static Path versionFile(Path partial) {
    return Path.of(partial + ".version");
  }

  private static long size(Path file) throws IOException {
    return Files.exists(file) ? Files.size(file) : 0;
  }
}
