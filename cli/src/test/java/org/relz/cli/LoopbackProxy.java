package org.relz.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A proxy that asks for a password, and tunnels every CONNECT to one port on loopback. */
final class LoopbackProxy implements AutoCloseable {
  private static final String LOGIN =
      "Basic " + Base64.getEncoder().encodeToString("user:p@ss".getBytes(US_ASCII));

  /** The first line of each request that had the password. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final int targetPort;

  LoopbackProxy(int targetPort) throws IOException {
    this.targetPort = targetPort;
    inBackground(
        () -> {
          while (!listener.isClosed()) {
            Socket client = listener.accept();
            inBackground(() -> serve(client));
          }
        });
  }

  String url() {
    return "http://user:p%40ss@localhost:" + listener.getLocalPort();
  }

  private interface Work {
    void run() throws IOException;
  }

  private void inBackground(Work work) {
    threads.execute(
        () -> {
          try {
            work.run();
          } catch (IOException closed) {
            // Either side may hang up at any time; the client's result shows if that was too early.
          }
        });
  }

  private void serve(Socket client) throws IOException {
    try (client) {
      String head = readHead(client.getInputStream());
      if (!head.contains(LOGIN)) {
        reply(client, "407 Login\r\nProxy-Authenticate: Basic realm=\"test\"\r\nConnection: close");
        return;
      }
      requests.add(head.lines().findFirst().orElseThrow());
      try (Socket target = new Socket(InetAddress.getLoopbackAddress(), targetPort)) {
        reply(client, "200 OK");
        inBackground(() -> target.getInputStream().transferTo(client.getOutputStream()));
        client.getInputStream().transferTo(target.getOutputStream());
      }
    }
  }

  private static String readHead(InputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    for (int next; head.indexOf("\r\n\r\n") < 0 && (next = in.read()) >= 0; ) {
      head.append((char) next);
    }
    return head.toString();
  }

  private static void reply(Socket client, String head) throws IOException {
    client.getOutputStream().write(("HTTP/1.1 " + head + "\r\n\r\n").getBytes(US_ASCII));
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdown();
  }
}
