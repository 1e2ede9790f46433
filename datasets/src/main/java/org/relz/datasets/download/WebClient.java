package org.relz.datasets.download;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.MalformedURLException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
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
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.relz.datasets.text.NetworkTimeout;

/** Apache HttpClient, set up for downloads. It does the redirects, retries, proxies and TLS. */
final class WebClient {
  private WebClient() {}

  static CloseableHttpClient create(Consumer<String> log) {
    Proxies proxies = new Proxies(System.getenv());
    Timeout timeout = Timeout.of(NetworkTimeout.get());
    ConnectionConfig timeouts =
        ConnectionConfig.custom().setConnectTimeout(timeout).setSocketTimeout(timeout).build();
    return HttpClients.custom()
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

  /** Follows redirects exactly as they are written, except from https to http. */
  private static final class Redirects extends DefaultRedirectStrategy {
    // What java.net.URI refuses in a path or a query, and servers send all the same.
    private static final Pattern ILLEGAL =
        Pattern.compile("[^!-~]|[\"<>\\\\^`{|}\\[\\]]|%(?!\\p{XDigit}{2})");

    @Override
    public URI getLocationURI(HttpRequest request, HttpResponse response, HttpContext context)
        throws HttpException {
      String header = response.getFirstHeader(HttpHeaders.LOCATION).getValue();
      URI location;
      try {
        location = resolve(request.getUri(), header);
      } catch (URISyntaxException | MalformedURLException e) {
        throw new HttpException(
            "it redirects to the invalid URL " + Download.withoutPassword(header));
      }
      if ("https".equalsIgnoreCase(request.getScheme())
          && !"https".equalsIgnoreCase(location.getScheme())) {
        throw new HttpException(
            "it redirects from https to "
                + Download.withoutPassword(location.toString())
                + "; give that URL if you trust it");
      }
      return location;
    }

    /**
     * Returns the address to which a Location header leads. {@link URL} keeps doubled slashes and
     * {@link URI#resolve} does not; a signed address is valid only exactly as the server wrote it.
     *
     * @param header the header, with one char for each of its bytes
     */
    private static URI resolve(URI base, String header)
        throws URISyntaxException, MalformedURLException {
      // For a query alone, URL would drop the last name of the path.
      String page = header.startsWith("?") ? base.toString().replaceFirst("\\?.*", "") : "";
      URL target = new URL(base.toURL(), page + header);
      String file =
          ILLEGAL
              .matcher(target.getFile())
              .replaceAll(found -> "%%%02X".formatted((byte) found.group().charAt(0)));
      return new URI(
          target.getProtocol() + "://" + Objects.toString(target.getAuthority(), "") + file);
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
