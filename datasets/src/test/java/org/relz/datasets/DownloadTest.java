package org.relz.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relz.datasets.Fixture.bytes;
import static org.relz.datasets.Fixture.gzip;
import static org.relz.datasets.Fixture.letters;
import static org.relz.datasets.Fixture.tar;
import static org.relz.datasets.Fixture.zip;
import static org.relz.datasets.ScriptedServer.broken;
import static org.relz.datasets.ScriptedServer.whole;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.frontend.files.Sha256;

class DownloadTest {
  private static final String TEXT = letters(5000, 1);
  private static final String CHANGED = letters(5000, 2);
  private static final byte[] FILE = bytes(TEXT);
  private static final String TAG = "ETag: \"1\"";
  private static final byte[] NOTHING = new byte[0];

  private Fixture data;
  private ScriptedServer server;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    data = new Fixture(folder);
    server = new ScriptedServer();
  }

  @AfterEach
  void stopServer() {
    server.close();
  }

  private String text(String name, String moreKeys) throws IOException {
    return data.text("url: '" + server.url(name) + "', " + moreKeys);
  }

  private static HttpHandler part(String text, int from, int to, String tag) {
    String range = "Content-Range: bytes " + from + "-" + (to - 1) + "/" + text.length();
    return whole(206, bytes(text.substring(from, to)), range, tag);
  }

  @Test
  void aPartThatEndsEarlyIsFollowedByTheRest() throws IOException {
    server.answer(broken(FILE, 1000, TAG));
    for (int from = 1000; from < 5000; from += 1000) {
      server.answer(part(TEXT, from, from + 1000, TAG));
    }
    assertThat(text("t", "")).isEqualTo(TEXT);
    assertThat(server.received("Range"))
        .containsExactly("-", "bytes=1000-", "bytes=2000-", "bytes=3000-", "bytes=4000-");
    assertThat(server.received("If-Range")).containsOnly("-", "\"1\"");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 900, 1100})
  void aPartThatStartsElsewhereIsNotSimplyAppended(int start) throws IOException {
    server.answer(broken(FILE, 1000, TAG), part(TEXT, start, 5000, TAG), whole(200, FILE));
    assertThat(text("t", "")).isEqualTo(TEXT);
  }

  @Test
  void twoVersionsAreNotJoinedEvenIfTheServerIgnoresIfRange() throws IOException {
    server.answer(
        broken(FILE, 1000, TAG),
        part(CHANGED, 1000, 5000, "ETag: \"2\""),
        whole(200, bytes(CHANGED)));
    assertThat(text("t", "")).isEqualTo(CHANGED);
  }

  @Test
  void aWeakTagIsNeverSent() throws IOException {
    server.answer(broken(FILE, 1000, "ETag: W/\"1\""), whole(200, bytes(CHANGED)));
    assertThat(text("t", "")).isEqualTo(CHANGED);
    assertThat(server.received("If-Range")).containsExactly("-", "-");
    assertThat(server.received("Range")).containsExactly("-", "-");
  }

  @Test
  void aLaterRunResumes() throws IOException {
    server.answer(broken(FILE, 1000, TAG), whole(403, NOTHING), part(TEXT, 1000, 5000, TAG));
    assertThatThrownBy(() -> text("t", "")).hasMessageContaining("403; run again to resume");
    assertThat(text("t", "")).isEqualTo(TEXT);
  }

  @Test
  void aServerThatAlwaysBreaksOffIsGivenUp() {
    server.answer(broken(FILE, 1000, TAG));
    assertThatThrownBy(() -> text("t", "")).hasMessageContainingAll("broke off", "cannot resume");
  }

  @Test
  void aContentEncodingIsUndone() throws IOException {
    byte[] encoded = gzip(FILE);
    String header = "Content-Encoding: gzip";
    server.answer(
        broken(encoded, 2000, header, TAG),
        whole(200, encoded, header, TAG),
        whole(200, encoded, header),
        whole(200, gzip(encoded), header));
    assertThat(text("plain", "")).isEqualTo(TEXT);
    assertThat(server.received("Range")).containsOnly("-");
    assertThat(bytes(text("labelled.gz", "raw: true"))).isEqualTo(encoded);
    assertThat(bytes(text("encoded.gz", "raw: true"))).isEqualTo(encoded);
  }

  @Test
  void anUnknownContentEncodingIsAnError() {
    server.answer(whole(200, FILE, "Content-Encoding: new"));
    assertThatThrownBy(() -> text("t", "")).hasMessageContaining("Content-Encoding new");
  }

  @Test
  void everyKindOfRedirectIsFollowed() throws IOException {
    for (int status : new int[] {301, 302, 303, 307, 308}) {
      server.answer(whole(status, NOTHING, "Location: /after" + status));
    }
    server.answer(whole(200, FILE));
    assertThat(text("t", "")).isEqualTo(TEXT);
  }

  @Test
  void aBusyServerIsRetriedUnlessItAsksForALongWait() throws IOException {
    server.answer(
        whole(503, NOTHING, "Retry-After: 1"),
        whole(200, FILE),
        whole(503, NOTHING, "Retry-After: 86400"));
    assertThat(text("t", "")).isEqualTo(TEXT);
    assertThatThrownBy(() -> text("u", "")).hasMessageContaining("503 with Retry-After: 86400");
  }

  @Test
  void aDownloadThatFailsToUnpackIsFetchedAgain() throws IOException {
    byte[] good = gzip(FILE);
    server.answer(whole(200, Arrays.copyOf(good, 100)), whole(200, good));
    assertThatThrownBy(() -> text("t", "unpack: true"))
        .hasMessageContaining("cannot unpack " + server.url("t"));
    assertThat(text("t", "unpack: true")).isEqualTo(TEXT);
  }

  @Test
  void archivesThatNeedASecondLookAreReadFromOneDownload() throws IOException {
    server.answer(
        whole(200, gzip(tar("a=" + TEXT, "b=>a"))), whole(200, zip("UTF-8", "b=2", "a=1")));
    assertThat(text("t", "unpack: true")).isEqualTo(TEXT + TEXT);
    assertThat(text("u", "unpack: true")).isEqualTo("12");
    assertThat(server.received("Range")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPrefixStopsTheDownload(boolean unpack) throws IOException {
    String piece = letters(1 << 18, 3);
    byte[] block = unpack ? gzip(bytes(piece)) : bytes(piece);
    int blocks = 400;
    AtomicInteger sent = new AtomicInteger();
    server.answer(
        exchange -> {
          exchange.sendResponseHeaders(200, (long) blocks * block.length);
          try (OutputStream out = exchange.getResponseBody()) {
            for (; sent.get() < blocks; sent.incrementAndGet()) {
              out.write(block);
            }
          }
        });
    assertThat(text("t", "prefix: 1000, unpack: " + unpack)).isEqualTo(piece.substring(0, 1000));
    // The buffers of the two sockets take some megabytes.
    assertThat(sent.get()).isLessThan(blocks / 2);
  }

  @Test
  void aLongerPrefixContinuesTheDownloadOfAShorterOne() throws IOException {
    server.answer(broken(FILE, 1000, TAG), part(TEXT, 1000, 5000, TAG));
    assertThat(text("t", "prefix: 1000")).isEqualTo(TEXT.substring(0, 1000));
    assertThat(server.received("Range")).hasSize(1);
    assertThat(text("t", "")).isEqualTo(TEXT);
  }

  @Test
  void whatTheFirstReleaseCachedIsNotServed() throws IOException {
    String url = server.url("t");
    String source =
        "Source[origin=Urls[urls=["
            + url
            + "]], unpack=false, include=[], fasta=false, prefix=Optional.empty]";
    byte[] wrong = Arrays.copyOf(FILE, 2000);
    data.write("cache/x-" + Sha256.of(source).substring(0, 12), wrong);
    data.write("cache/downloads/" + Sha256.of(url).substring(0, 16), wrong);
    server.answer(whole(200, FILE));
    assertThat(text("t", "")).isEqualTo(TEXT);
  }

  @Test
  void anEmptyAnswerIsNotCachedUnlessAHashVouchesForIt() throws IOException {
    server.answer(whole(200, NOTHING, TAG), whole(200, FILE), whole(200, NOTHING));
    assertThatThrownBy(() -> text("t", "")).hasMessageContaining("empty file");
    assertThat(text("t", "")).isEqualTo(TEXT);
    assertThat(data.pinnedText("url: '" + server.url("u") + "'", Sha256.of(""))).isEmpty();
  }

  @Test
  void withoutAValidatorOnlyAPinnedFileIsResumed() throws IOException {
    server.answer(broken(FILE, 1000), whole(200, bytes(CHANGED)));
    assertThat(text("t", "")).isEqualTo(CHANGED);
    server.answer(broken(FILE, 1000), part(TEXT, 1000, 5000, "Server: plain"));
    assertThat(data.pinnedText("url: '" + server.url("u") + "'", Sha256.of(TEXT))).isEqualTo(TEXT);
    assertThat(server.received("Range")).containsExactly("-", "-", "-", "bytes=1000-");
  }

  @ParameterizedTest
  @CsvSource({
    "/ok//f?sig=a%2Bb&x=%2f, /ok//f?sig=a%2Bb&x=%2f",
    "/a b/100%?q=x y|z#part, /a%20b/100%25?q=x%20y%7Cz",
    "next, /dir//next",
    "../../up, /up",
    "../up, /dir/up",
    "?page=2, /dir//t?page=2"
  })
  void aRedirectIsRequestedAsItIsWritten(String location, String target) throws IOException {
    server.answer(whole(302, NOTHING, "Location: " + location), whole(200, FILE));
    assertThat(text("dir//t", "")).isEqualTo(TEXT);
    assertThat(server.targets).containsExactly("/dir//t", target);
  }

  @Test
  void aServerThatSendsNoHeadersIsAskedAgain() throws IOException {
    server.answer(exchange -> {}, whole(200, FILE));
    assertThat(data.impatientText("url: '" + server.url("t") + "'")).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aws-chunked", "UTF-8", "gzip,aws-chunked"})
  void labelsOfObjectStoresChangeNothing(String label) throws IOException {
    server.answer(
        whole(200, label.startsWith("gzip") ? gzip(FILE) : FILE, "Content-Encoding: " + label));
    assertThat(text("t", "")).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"secret", "a secret", "a/secret@2"})
  void aPasswordIsNeverShown(String password) {
    String url = server.url("t").replace("//", "//user:" + password + "@");
    assertThatThrownBy(() -> data.text("url: '" + url + "'"))
        .hasMessageContaining("user:***@localhost")
        .hasMessageNotContaining("secret");
    assertThat(data.log).noneMatch(line -> line.contains("secret"));
  }
}
