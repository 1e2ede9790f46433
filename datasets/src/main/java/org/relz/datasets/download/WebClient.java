package org.relz.datasets.download;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.client5.http.impl.DefaultRedirectStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.relz.datasets.text.NetworkTimeout;

/** Apache HttpClient, set up for downloads. It does the redirects, retries, proxies and TLS. */
final class WebClient implements Closeable {
  private final CloseableHttpClient client;

  WebClient(Consumer<String> log) {
    Proxies proxies = new Proxies(System.getenv());
    Timeout timeout = Timeout.of(NetworkTimeout.get());
    ConnectionConfig timeouts =
        ConnectionConfig.custom().setConnectTimeout(timeout).setSocketTimeout(timeout).build();
    client =
        HttpClients.custom()
            .setConnectionManager(
                PoolingHttpClientConnectionManagerBuilder.create()
                    .setTlsSocketStrategy(DefaultClientTlsStrategy.createSystemDefault())
                    .setDefaultConnectionConfig(timeouts)
                    .build())
            .setDefaultRequestConfig(
                RequestConfig.custom()
                    .setProtocolUpgradeEnabled(false)
                    // A site may set a cookie and then send the client back to the same URL.
                    .setCircularRedirectsAllowed(true)
                    .setMaxRedirects(20)
                    .build())
            .setRoutePlanner(proxies)
            .setDefaultCredentialsProvider(proxies.credentials())
            .setRedirectStrategy(new Redirects())
            .setRetryStrategy(new Retries(log))
            // Response does the decoding itself, because it must know whether a body was encoded:
            // the transfer of such a body cannot be resumed.
            .disableContentCompression()
            .build();
  }

  /**
   * Asks for the bytes from {@code offset} on. If a validator is given and the file has changed
   * since, the server sends the whole file instead.
   */
  Response get(URI url, long offset, String validator) throws IOException {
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
      return new Response(request, client.executeOpen(null, request, null));
    } catch (IllegalArgumentException badAddress) {
      throw new IOException(badAddress.getMessage(), badAddress);
    }
  }

  @Override
  public void close() {
    client.close(CloseMode.IMMEDIATE);
  }

  /** Follows redirects exactly as they are written, except from https to http. */
  private static final class Redirects extends DefaultRedirectStrategy {
    @Override
    public URI getLocationURI(HttpRequest request, HttpResponse response, HttpContext context)
        throws HttpException {
      String header = response.getFirstHeader(HttpHeaders.LOCATION).getValue();
      URI location;
      try {
        location = Urls.resolve(request.getUri(), header);
      } catch (URISyntaxException e) {
        throw new HttpException("it redirects to the invalid URL " + Urls.withoutPassword(header));
      }
      if ("https".equalsIgnoreCase(request.getScheme())
          && !"https".equalsIgnoreCase(location.getScheme())) {
        throw new HttpException(
            "it redirects from https to "
                + Urls.withoutPassword(location.toString())
                + "; give that URL if you trust it");
      }
      return location;
    }
  }

  /**
   * Retries a silent server, and a busy one after the time that it asks for, unless that is long.
   */
  private static final class Retries extends DefaultHttpRequestRetryStrategy {
    private static final int MOST_RETRIES = 3;
    private static final long LONGEST_WAIT_SECONDS = 120;

    private final Consumer<String> log;

    Retries(Consumer<String> log) {
      super(
          MOST_RETRIES,
          TimeValue.ofSeconds(1),
          List.of(
              InterruptedIOException.class,
              UnknownHostException.class,
              ConnectException.class,
              NoRouteToHostException.class,
              SSLException.class),
          List.of(408, 429, 500, 502, 503, 504));
      this.log = log;
    }

    @Override
    public boolean retryRequest(
        HttpRequest request, IOException failure, int attempt, HttpContext context) {
      if (failure instanceof SocketTimeoutException && attempt <= MOST_RETRIES) {
        log.accept("the server did not answer in time; retrying");
        return true;
      }
      return super.retryRequest(request, failure, attempt, context);
    }

    @Override
    public boolean retryRequest(HttpResponse response, int attempt, HttpContext context) {
      if (!super.retryRequest(response, attempt, context)) {
        return false;
      }
      long seconds = getRetryInterval(response, attempt, context).toSeconds();
      if (seconds > LONGEST_WAIT_SECONDS) {
        return false;
      }
      log.accept("the server answered " + response.getCode() + "; retrying in " + seconds + " s");
      return true;
    }
  }
}
