package org.relz.datasets.unpack;

import java.io.IOException;
import java.io.InputStream;

/** Receives the files of one archive, under their names in it. */
public interface ArchiveVisitor {
  boolean wants(String name);

  /** Reads a wanted file, and leaves its stream open. */
  void file(String name, InputStream content) throws IOException;

  /** Reports a symbolic link that adds nothing to the text. */
  void skippedLink(String name, String reason);
}
