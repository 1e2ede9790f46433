package org.relz.datasets.download;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Handles URLs as text, so that nothing in them is decoded or rewritten. */
public final class Urls {
  // After the colon comes a password, unless it is a port.
  private static final Pattern PASSWORD =
      Pattern.compile("(?s)(//[^/:\\[]*:)(?!\\d*(?:[/?#]|$)).*@");

  // What java.net.URI refuses in a path or a query, and servers send all the same.
  private static final Pattern ILLEGAL =
      Pattern.compile("[^!-~]|[\"<>\\\\^`{|}\\[\\]]|%(?!\\p{XDigit}{2})");

  private static final String SCHEME_AND_HOST = "^(\\p{Alpha}[\\p{Alnum}+.-]*:)?//[^/?]*";

  private Urls() {}

  /** Returns a text with asterisks in place of the password of the URL that it holds, if any. */
  public static String withoutPassword(String text) {
    return PASSWORD.matcher(text).replaceFirst("$1***@");
  }

  /**
   * Returns the address to which a Location header leads. Unlike {@link URI#resolve}, this keeps
   * doubled slashes, since a signed URL is valid only exactly as the server wrote it.
   *
   * @param location the header, with one char for each of its bytes
   */
  static URI resolve(URI base, String location) throws URISyntaxException {
    String whole = location.strip().replaceFirst("(?s)#.*", "");
    String rest = whole.replaceFirst(SCHEME_AND_HOST, "");
    String host = whole.substring(0, whole.length() - rest.length());
    rest =
        ILLEGAL
            .matcher(rest)
            .replaceAll(
                found ->
                    "%"
                        + HexFormat.of()
                            .withUpperCase()
                            .toHexDigits((byte) found.group().charAt(0)));
    if (!host.isEmpty()) {
      return new URI((host.startsWith("//") ? base.getScheme() + ":" : "") + host + rest);
    }
    String server = base.getScheme() + "://" + base.getRawAuthority();
    String path = base.getRawPath().isEmpty() ? "/" : base.getRawPath();
    if (rest.isEmpty() || rest.startsWith("?")) {
      return rest.isEmpty() ? base : new URI(server + path + rest);
    }
    String folder = rest.startsWith("/") ? "" : path.substring(0, path.lastIndexOf('/') + 1);
    URI target = new URI(server + folder + rest);
    return target.getRawPath().matches(".*/\\.\\.?(/.*)?") ? target.normalize() : target;
  }
}
