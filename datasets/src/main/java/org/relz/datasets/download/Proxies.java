package org.relz.datasets.download;

import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.auth.CredentialsProvider;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.impl.DefaultSchemePortResolver;
import org.apache.hc.client5.http.impl.auth.BasicCredentialsProvider;
import org.apache.hc.client5.http.impl.routing.SystemDefaultRoutePlanner;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the proxy of each request: by the JVM's properties, such as {@code https.proxyHost}, or
 * else by the variables {@code http_proxy}, {@code https_proxy} and {@code no_proxy}.
 */
final class Proxies extends SystemDefaultRoutePlanner {
  private static final Pattern IPV4_RANGE =
      Pattern.compile("((?:\\d{1,3}\\.){3}\\d{1,3})/([12]?\\d|3[012])");

  private final Map<String, String> environment;
  private final BasicCredentialsProvider credentials = new BasicCredentialsProvider();

  Proxies(Map<String, String> environment) {
    super(ProxySelector.getDefault());
    this.environment = environment;
  }

  /** Returns the user names and passwords of the chosen proxies, each for its own proxy alone. */
  CredentialsProvider credentials() {
    return credentials;
  }

  @Override
  protected @Nullable HttpHost determineProxy(HttpHost target, HttpContext context)
      throws HttpException {
    HttpHost fromProperties = super.determineProxy(target, context);
    String name = target.getSchemeName() + "_proxy";
    if (fromProperties != null || variable(name).isEmpty() || isExempt(target)) {
      return fromProperties;
    }
    URI address = address(name);
    HttpHost named = new HttpHost(address.getScheme(), address.getHost(), address.getPort());
    HttpHost proxy = new HttpHost(address.getScheme(), address.getHost(), port(named));
    if (address.getUserInfo() != null) {
      String[] login = address.getUserInfo().split(":", 2);
      char[] password = login.length == 2 ? login[1].toCharArray() : new char[0];
      credentials.setCredentials(
          new AuthScope(proxy), new UsernamePasswordCredentials(login[0], password));
    }
    return proxy;
  }

  private String variable(String name) {
    String upperCase = environment.getOrDefault(name.toUpperCase(Locale.ROOT), "");
    return environment.getOrDefault(name, upperCase).strip();
  }

  /** Reads the proxy in a variable. An error omits the value, which may hold a password. */
  private URI address(String name) throws HttpException {
    String value = variable(name);
    String problem = name + " must have the form http://[user:password@]host:port";
    try {
      URI address = new URI(value.contains("://") ? value : "http://" + value);
      if (address.getHost() == null
          || address.getPort() > 0xffff
          || !address.getScheme().matches("(?i)https?")) {
        throw new HttpException(problem);
      }
      return address;
    } catch (URISyntaxException e) {
      throw new HttpException(problem);
    }
  }

  private boolean isExempt(HttpHost target) {
    String host = withoutBrackets(target.getHostName());
    return Stream.of(withoutBrackets(variable("no_proxy")).split("[,\\s]+"))
        .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
        .filter(entry -> !entry.isEmpty())
        .anyMatch(
            entry ->
                entry.equals("*")
                    || isInDomain(host, entry)
                    || isInDomain(host + ":" + port(target), entry)
                    || isInRange(host, entry));
  }

  private static String withoutBrackets(String hosts) {
    return hosts.toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
  }

  private static int port(HttpHost host) {
    return DefaultSchemePortResolver.INSTANCE.resolve(host);
  }

  private static boolean isInDomain(String host, String domain) {
    return host.equals(domain) || host.endsWith("." + domain);
  }

  private static boolean isInRange(String host, String entry) {
    Matcher range = IPV4_RANGE.matcher(entry);
    if (!range.matches() || !IPV4_RANGE.matcher(host + "/32").matches()) {
      return false;
    }
    int hostBits = 32 - Integer.parseInt(range.group(2));
    return number(host) >> hostBits == number(range.group(1)) >> hostBits;
  }

  private static long number(String ipv4) {
    return Stream.of(ipv4.split("\\."))
        .mapToLong(Long::parseLong)
        .reduce(0, (high, low) -> high << 8 | low);
  }
}
