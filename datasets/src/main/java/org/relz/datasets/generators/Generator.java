package org.relz.datasets.generators;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a text that depends only on its parameters. */
public interface Generator {
  void writeTo(OutputStream out) throws IOException;
}
