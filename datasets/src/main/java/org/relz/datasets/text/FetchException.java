package org.relz.datasets.text;

import java.io.IOException;
import java.net.URI;

/**
 * A download has failed because of the network, the server or the disk. Unlike a {@link
 * BadDataException}, it says nothing against the bytes received so far, so they stay cached.
 */
public class FetchException extends IOException {
  public FetchException(URI url, String reason) {
    super("cannot download " + url + ": " + reason);
  }
}
