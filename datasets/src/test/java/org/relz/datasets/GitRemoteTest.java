package org.relz.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fetches from a server on the loopback interface that speaks git's HTTP protocol. */
class GitRemoteTest {
  @TempDir Path folder;
  private final AtomicInteger requests = new AtomicInteger();
  private volatile int protocol = 2;
  private Fixture data;
  private TestRepository repository;
  private HttpServer server;

  @BeforeEach
  void start() throws IOException {
    data = new Fixture(folder);
    repository =
        new TestRepository(folder.resolve("r.git"))
            .commit(List.of(), "a=1")
            .commit(List.of(1), "a=2")
            .commit(List.of(2), "a=3")
            .create();
    // The pinned commit is not the tip of any branch.
    repository.git("branch", "-D", "c2");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/r.git", this::serve);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void serve(HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    boolean first = exchange.getRequestMethod().equals("GET");
    byte[] answer =
        repository.pipe(
            exchange.getRequestBody().readAllBytes(),
            Map.of("GIT_PROTOCOL", "version=" + protocol),
            "upload-pack",
            "--stateless-rpc",
            first ? "--advertise-refs" : "--no-strict",
            ".");
    exchange
        .getResponseHeaders()
        .add(
            "Content-Type",
            "application/x-git-upload-pack-" + (first ? "advertisement" : "result"));
    exchange.sendResponseHeaders(200, 0);
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(Fixture.bytes(first ? "001e# service=git-upload-pack\n0000" : ""));
      out.write(answer);
    }
  }

  private String text(String name, String commit, String keys) throws IOException {
    return data.text(
        TestRepository.origin(
            "http://localhost:" + server.getAddress().getPort() + name, commit, keys));
  }

  private List<Path> cachedRepositories() throws IOException {
    try (Stream<Path> all = Files.list(data.cache().resolve("git"))) {
      return all.toList();
    }
  }

  @Test
  void oneCommitIsFetchedWithoutItsHistoryAndOnlyOnce() throws IOException {
    assertThat(text("/r.git", repository.hash(2), "paths: a")).isEqualTo("2");
    TestRepository cached = new TestRepository(cachedRepositories().get(0));
    assertThat(cached.git("rev-list", "--all").lines()).containsExactly(repository.hash(2));
    requests.set(0);
    assertThat(text("/r.git", repository.hash(2), "paths: .")).isEqualTo("2");
    assertThat(requests).hasValue(0);
    assertThat(text("/r.git", repository.hash(2), "paths: a, history: true")).isEqualTo("12");
  }

  @Test
  void aServerThatGivesOnlyBranchesIsAskedForThem() throws IOException {
    protocol = 0;
    assertThat(text("/r.git", repository.hash(2), "paths: a")).isEqualTo("2");
    assertThat(data.log).anyMatch(line -> line.contains("all its branches"));
  }

  @Test
  void aFailedFetchNamesItsCauseAndLeavesNothing() throws IOException {
    assertThatThrownBy(() -> text("/r.git", "2".repeat(40), "paths: a"))
        .hasMessageContaining("has no commit 2222");
    assertThatThrownBy(() -> text("/gone", repository.hash(2), "paths: a"))
        .hasMessageContainingAll("cannot fetch", "not found", "--local");
    assertThat(cachedRepositories()).isEmpty();
  }

  @Test
  void aSilentServerIsGivenUp() throws IOException {
    server.createContext("/silent", exchange -> {});
    String url = "http://localhost:" + server.getAddress().getPort() + "/silent";
    assertThatThrownBy(
            () -> data.impatientText(TestRepository.origin(url, repository.hash(2), "paths: a")))
        .hasMessageContaining("the server sent nothing for 1 s");
    assertThat(cachedRepositories()).isEmpty();
  }

  @Test
  void aShallowServerGivesACommitButNoHistory() throws IOException {
    Files.writeString(repository.folder.resolve("shallow"), repository.hash(2) + "\n");
    assertThatThrownBy(() -> text("/r.git", repository.hash(3), "paths: a, history: true"))
        .hasMessageContaining("is itself a shallow clone");
    assertThat(cachedRepositories()).isEmpty();
    assertThat(text("/r.git", repository.hash(3), "paths: a")).isEqualTo("3");
  }
}
