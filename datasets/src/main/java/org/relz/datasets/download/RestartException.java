package org.relz.datasets.download;

import java.net.URI;
import org.relz.datasets.text.FetchException;

/**
 * A download had to start again from its first byte after the caller had read some of it. The file
 * may have changed on the server, so the caller must drop what it has read and start again too.
 */
public final class RestartException extends FetchException {
  private final URI url;

  RestartException(URI url, String interruption) {
    super(url, interruption + ", and the server cannot resume it; try again later");
    this.url = url;
  }

  public URI url() {
    return url;
  }
}
