package org.relz.datasets;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on loopback that gives a list of answers in turn, and then repeats the last. */
final class ScriptedServer implements AutoCloseable {
  /** The path and the query of each request so far, as they were sent. */
  final List<String> targets = new CopyOnWriteArrayList<>();

  private final HttpServer server;
  private final List<HttpHandler> answers = new CopyOnWriteArrayList<>();
  private final List<Headers> requests = new CopyOnWriteArrayList<>();

  ScriptedServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          targets.add(exchange.getRequestURI().toString());
          requests.add(exchange.getRequestHeaders());
          answers.get(Math.min(requests.size(), answers.size()) - 1).handle(exchange);
        });
    server.start();
  }

  void answer(HttpHandler... more) {
    answers.addAll(List.of(more));
  }

  String url(String name) {
    return "http://localhost:" + server.getAddress().getPort() + "/" + name;
  }

  /** Returns a header's value in each request so far, or "-" where it was missing. */
  List<String> received(String header) {
    return requests.stream().map(each -> Objects.toString(each.getFirst(header), "-")).toList();
  }

  /** Answers with a body and headers of the form {@code Name: value}. */
  static HttpHandler whole(int status, byte[] body, String... headers) {
    return exchange -> send(exchange, status, body, body.length, headers);
  }

  /** Promises the whole body, and closes the connection after some of it. */
  static HttpHandler broken(byte[] body, int sent, String... headers) {
    return exchange -> send(exchange, 200, body, sent, headers);
  }

  private static void send(
      HttpExchange exchange, int status, byte[] body, int sent, String... headers)
      throws IOException {
    for (String header : headers) {
      String[] parts = header.split(": ", 2);
      exchange.getResponseHeaders().add(parts[0], parts[1]);
    }
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    if (sent > 0) {
      exchange.getResponseBody().write(body, 0, sent);
      exchange.getResponseBody().flush();
    }
    exchange.close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
