package org.relz.datasets.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only the choice is tested here: no name is looked up, and no connection is made. */
class ProxiesTest {
  private static HttpHost proxy(String scheme, String host, Map<String, String> environment)
      throws HttpException {
    return new Proxies(environment)
        .determineProxy(new HttpHost(scheme, host, -1), HttpClientContext.create());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          data.localhost | *                    | true
          data.localhost | other, .LOCALHOST    | true
          data.localhost | *.localhost          | true
          data.localhost | data.localhost:443   | true
          data.localhost | data.localhost:80    | false
          data.localhost | ata.localhost,,      | false
          127.1.2.3      | 127.1.0.0/16         | true
          127.1.2.3      | 127.2.0.0/16         | false
          """)
  void noProxyListsTheExceptions(String host, String list, boolean direct) throws HttpException {
    assertThat(proxy("https", host, Map.of("https_proxy", "localhost:1", "NO_PROXY", list)))
        .isEqualTo(direct ? null : new HttpHost("http", "localhost", 1));
  }

  @Test
  void eachSchemeHasItsVariableAndLowerCaseWins() throws HttpException {
    Map<String, String> environment =
        Map.of("http_proxy", "http://localhost:1/", "HTTP_PROXY", "localhost:2");
    assertThat(proxy("http", "localhost", environment).getPort()).isEqualTo(1);
    assertThat(proxy("https", "localhost", environment)).isNull();
  }

  @Test
  void anUnusableProxyIsNamedWithoutItsPassword() {
    assertThatThrownBy(
            () -> proxy("http", "localhost", Map.of("http_proxy", "socks5://u:secret@localhost")))
        .hasMessageContaining("http_proxy must have the form")
        .hasMessageNotContaining("secret");
  }
}
