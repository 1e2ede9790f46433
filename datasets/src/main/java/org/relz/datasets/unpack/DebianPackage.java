package org.relz.datasets.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.ar.ArArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveInputStream;
import org.apache.commons.io.output.TaggedOutputStream;
import org.relz.datasets.text.SourceFile;

/** A .deb file is an ar archive, whose member data.tar has the files that the package installs. */
final class DebianPackage {
  private DebianPackage() {}

  static boolean matches(byte[] start) {
    return new String(start, ISO_8859_1).startsWith("!<arch>\ndebian-binary");
  }

  /** Copies the member data.tar, which may be compressed, from the package's bytes to a file. */
  static SourceFile copyData(SourceFile deb, InputStream raw, Path copy) throws IOException {
    ArArchiveInputStream members = new ArArchiveInputStream(raw);
    for (ArArchiveEntry member; (member = members.getNextEntry()) != null; ) {
      if (member.getName().startsWith("data.tar")) {
        try (OutputStream out = new TaggedOutputStream(Files.newOutputStream(copy))) {
          members.transferTo(out);
        }
        return new SourceFile.OnDisk(copy, deb.name(), member.getName());
      }
    }
    throw new IOException("the package has no data.tar");
  }
}
