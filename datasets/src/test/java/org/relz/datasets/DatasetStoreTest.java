package org.relz.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.frontend.files.Sha256;

class DatasetStoreTest {
  @TempDir Path folder;

  private final List<String> ranges = Collections.synchronizedList(new ArrayList<>());
  private HttpServer server;

  @BeforeEach
  void startServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/text", this::serveInTwoParts);
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  private void serveInTwoParts(HttpExchange exchange) throws IOException {
    String range = exchange.getRequestHeaders().getFirst("Range");
    ranges.add(String.valueOf(range));
    exchange.sendResponseHeaders(range == null ? 200 : 206, range == null ? 10 : 6);
    exchange.getResponseBody().write((range == null ? "0123" : "456789").getBytes(UTF_8));
    exchange.getResponseBody().flush();
    exchange.close();
  }

  private String url(String path) {
    return "'http://localhost:" + server.getAddress().getPort() + path + "'";
  }

  private DatasetFile fetch(String... entries) throws IOException {
    Path yaml =
        Files.writeString(folder.resolve("d.yml"), "datasets: [" + String.join(",", entries) + "]");
    return new DatasetStore(folder.resolve("cache"), message -> {})
        .fetch(Catalog.read(yaml).resolve("x"));
  }

  @Test
  void aBrokenDownloadResumesAndIsThenCached() throws IOException {
    String entry =
        "{name: x, source: {url: " + url("/text") + "}, sha256: " + Sha256.of("0123456789") + "}";
    assertThat(fetch(entry).file()).hasContent("0123456789");
    Files.writeString(fetch(entry).file(), "damaged");
    assertThat(fetch(entry).file()).hasContent("0123456789");
    assertThat(ranges).containsExactly("null", "bytes=4-");
  }

  @Test
  void aWrongHashIsRefusedAndNothingIsKept() throws IOException {
    assertThatThrownBy(
            () ->
                fetch(
                    "{name: x, source: {url: "
                        + url("/text")
                        + "}, sha256: "
                        + "a".repeat(64)
                        + "}"))
        .hasMessageContaining("x has the SHA-256 " + Sha256.of("0123456789"));
    try (Stream<Path> cache = Files.walk(folder.resolve("cache"))) {
      assertThat(cache.filter(Files::isRegularFile)).isEmpty();
    }
  }

  @Test
  void aCachedTextKeepsItsNameWhenItsParentGainsACredit() throws IOException {
    String parent =
        "{name: p, credit: someone, source: {generate: {family: fibonacci, length: 9}}}";
    assertThat(fetch(parent, "{name: x, source: {dataset: p, prefix: 5}}").file())
        .hasFileName("x-2c28c71a5414");
  }

  @Test
  void aMissingPageNamesItsStatus() {
    assertThatThrownBy(() -> fetch("{name: x, source: {url: " + url("/gone") + "}}"))
        .hasMessageContaining("answered 404");
  }

  @Test
  void aFolderIsItsFilesInOrderAndFollowsTheirChanges() throws IOException {
    Path data = Files.createDirectories(folder.resolve("data/sub"));
    Files.writeString(data.resolve("b"), "2");
    Files.writeString(data.resolveSibling("a"), "1");
    assertThat(fetch("{name: x, source: {path: data}}").file()).hasContent("12");
    Files.writeString(data.resolve("c"), "3");
    assertThat(fetch("{name: x, source: {path: data}}").file()).hasContent("123");
  }

  @Test
  void aZipIsItsChosenFilesInOrder() throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("z")))) {
      for (String name : List.of("b.txt", "skip.bin", "a.txt")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(name.getBytes(UTF_8));
      }
    }
    assertThat(fetch("{name: x, source: {path: z, unpack: true, include: .txt}}").file())
        .hasContent("a.txtb.txt");
  }

  @Test
  void aCompressedTarOfFastaIsUnpackedStrippedAndCut() throws IOException {
    byte[] fasta = ">one\r\nAC\r\nGT\n>two\nTT".getBytes(UTF_8);
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            new GZIPOutputStream(Files.newOutputStream(folder.resolve("t"))))) {
      for (String name : List.of("a", "b")) {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(fasta.length);
        tar.putArchiveEntry(entry);
        tar.write(fasta);
        tar.closeArchiveEntry();
      }
    }
    String parent = "{name: p, source: {path: t, unpack: true, fasta: true, prefix: 10}}";
    assertThat(fetch(parent, "{name: x, source: {dataset: p, prefix: 9}}").file())
        .hasContent("ACGTTTACG");
    assertThat(
            fetch(
                    parent,
                    "{name: x, source: {generate: {family: mutated, base: p, copies: 2, rate: 0}}}")
                .file())
        .hasContent("ACGTTTACGT".repeat(2));
  }
}
