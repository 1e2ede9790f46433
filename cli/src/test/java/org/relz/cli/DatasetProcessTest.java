package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.relz.frontend.files.Sha256;
import org.relz.frontend.jvm.Jvm;

/** Fetches datasets in real processes, which have their own environment and trust store. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("harness")
class DatasetProcessTest {
  private static final String TEXT = "ACGT".repeat(100);
  private static final String PASSWORD = "throw-away";
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  @TempDir Path folder;

  private final List<HttpServer> servers = new ArrayList<>();
  private final List<Process> processes = new ArrayList<>();
  private final List<String> jvmFlags = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1"));

  @AfterEach
  void stop() {
    processes.forEach(Process::destroyForcibly);
    servers.forEach(server -> server.stop(0));
  }

  private String start(HttpServer server) {
    servers.add(server);
    server.start();
    return (server instanceof HttpsServer ? "https" : "http")
        + "://localhost:"
        + server.getAddress().getPort();
  }

  private HttpsServer httpsServer() throws Exception {
    Path keys = folder.resolve("keys.p12");
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.addAll(
        List.of(
            Cli.words(
                folder,
                "-genkeypair -keyalg EC -dname CN=localhost -ext san=dns:localhost -validity 2"
                    + " -keystore @keys.p12 -storepass "
                    + PASSWORD)));
    finish(new ProcessBuilder(keytool).start()).out();
    jvmFlags.add("-Djavax.net.ssl.trustStore=" + keys);
    jvmFlags.add("-Djavax.net.ssl.trustStorePassword=" + PASSWORD);
    KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
    managers.init(
        KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);
    HttpsServer server = HttpsServer.create(ANY_PORT, 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    return server;
  }

  private static void sendText(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, TEXT.length());
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(TEXT.getBytes(UTF_8));
    }
  }

  private static void redirect(HttpExchange exchange, String location) throws IOException {
    exchange.getResponseHeaders().add("Location", location);
    exchange.sendResponseHeaders(301, -1);
    exchange.close();
  }

  private Process relz(String line, Map<String, String> environment) throws IOException {
    List<String> command = Jvm.command(jvmFlags, Main.class.getName());
    command.addAll(List.of(Cli.words(folder, line)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy|.*JAVA.*OPTIONS"));
    builder.environment().put("RELZ_CACHE", folder.resolve("cache").toString());
    builder.environment().putAll(environment);
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  private Process fetch(String url, Map<String, String> environment) throws IOException {
    Path catalog = Files.createTempFile(folder, "datasets", ".yml");
    Files.writeString(catalog, "datasets: [{name: x, source: {url: '" + url + "'}}]");
    return relz("datasets fetch x --catalog @" + catalog.getFileName(), environment);
  }

  private static Cli finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }

  @Test
  void httpsIsReachedByRedirectAndThroughTheProxyOfTheEnvironment() throws Exception {
    HttpsServer secure = httpsServer();
    HttpServer plain = HttpServer.create(ANY_PORT, 0);
    String https = start(secure);
    String http = start(plain);
    secure.createContext("/", DatasetProcessTest::sendText);
    plain.createContext("/", exchange -> redirect(exchange, https + "/text"));
    secure.createContext("/down", exchange -> redirect(exchange, http + "/text"));
    int port = secure.getAddress().getPort();
    try (LoopbackProxy proxy = new LoopbackProxy(port)) {
      Cli proxied = finish(fetch(http + "/up", Map.of("https_proxy", proxy.url())));
      assertThat(proxied.out()).contains(Sha256.of(TEXT));
      assertThat(proxied.err().lines())
          .containsExactly("relz: preparing x", "relz: downloading " + http + "/up");
      assertThat(proxy.requests).containsExactly("CONNECT localhost:" + port + " HTTP/1.1");

      Cli direct =
          finish(
              fetch(https + "/down", Map.of("https_proxy", proxy.url(), "no_proxy", "localhost")));
      assertThat(direct.err()).contains("redirects from https to " + http);
      assertThat(direct.status()).isEqualTo(1);
      assertThat(proxy.requests).hasSize(1);
    }
  }

  @Test
  void aSecondProcessWaitsForTheFirstOnesDownload() throws Exception {
    Semaphore asked = new Semaphore(0);
    Semaphore mayAnswer = new Semaphore(0);
    AtomicInteger requests = new AtomicInteger();
    HttpServer server = HttpServer.create(ANY_PORT, 0);
    server.createContext(
        "/",
        exchange -> {
          if (requests.incrementAndGet() == 1) {
            asked.release();
            mayAnswer.acquireUninterruptibly();
          }
          sendText(exchange);
        });
    String url = start(server) + "/text";
    Process first = fetch(url, Map.of());
    Process second;
    try {
      asked.acquire();
      second = fetch(url, Map.of());
      BufferedReader notes = second.errorReader(UTF_8);
      assertThat(notes.readLine()).contains("preparing x");
      assertThat(notes.readLine()).contains("waiting for another process");
    } finally {
      mayAnswer.release();
    }
    assertThat(finish(first).out()).contains(Sha256.of(TEXT));
    assertThat(finish(second).out()).contains(Sha256.of(TEXT));
    assertThat(requests).hasValue(1);
  }

  private void writeGenomes() throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("g.fa.gz")))) {
      out.write((">one\n" + TEXT + "\n").getBytes(UTF_8));
    }
  }

  @Test
  void gzipDataUnderAnotherNameGetsAWarningThatTheReportRepeats() throws IOException {
    writeGenomes();
    Files.move(folder.resolve("g.fa.gz"), folder.resolve("g.bin"));
    String warning = "g.bin looks like gzip data and is read as the bytes it is";
    Cli run = Cli.run(folder, "experiment datasets --dataset @g.bin --out @out");
    assertThat(run.out()).contains("report.html");
    assertThat(run.err()).containsOnlyOnce(warning).contains("--unpack");
    assertThat(folder.resolve("out/plots/custom/report.html")).content(UTF_8).contains(warning);
  }

  @Test
  void unpackAndFastaApplyToAPathAndNotToASuite() throws Exception {
    writeGenomes();
    // These are the forms in which Maven's -Dunpack and -Dfasta arrive.
    Cli run = finish(relz("datasets fetch @g.fa.gz --unpack=true --fasta=true", Map.of()));
    assertThat(run.out()).contains(Sha256.of(TEXT));
    assertThat(run.err()).doesNotContain("warning");
    Cli.run(folder, "datasets list --unpack").assertFails(2, "given by --dataset");
  }

  @Test
  void mavensPropertiesBecomeTheOptions() throws Exception {
    Files.createDirectory(folder.resolve("bin"));
    Files.writeString(folder.resolve("bin/relz"), "echo \"$@\"");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Dunpack=true",
                "-Dfasta=true",
                "../bin/RunExperiment.java",
                folder.toString())
            .start();
    assertThat(finish(process).out()).contains("--unpack=true --fasta=true");
  }
}
