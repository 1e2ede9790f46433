package org.relz.datasets.unpack;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.zip.UnixStat;

/**
 * Reads the files of a 7z archive in its own order, since they are compressed as one stream.
 * Commons Compress checks each against its CRC-32.
 */
final class SevenZipReader {
  private SevenZipReader() {}

  static void read(Path file, ArchiveVisitor visitor) throws IOException {
    try (SevenZFile archive = SevenZFile.builder().setPath(file).get()) {
      for (SevenZArchiveEntry entry; (entry = archive.getNextEntry()) != null; ) {
        String name = entry.getName() == null ? "" : entry.getName();
        if (entry.isDirectory() || entry.isAntiItem() || !visitor.wants(name)) {
          continue;
        }
        if (isSymbolicLink(entry)) {
          visitor.skippedLink(name, "cannot be followed within a 7z archive");
        } else {
          InputStream content = archive.getInputStream(entry);
          // The checksum is compared at the end of the file, which a prefix does not reach.
          Closeable readToEnd = () -> content.transferTo(OutputStream.nullOutputStream());
          try (readToEnd) {
            visitor.file(name, content);
          }
        }
      }
    }
  }

  /** 7-Zip on Unix keeps a file's mode in the high half of its Windows attributes. */
  private static boolean isSymbolicLink(SevenZArchiveEntry entry) {
    return entry.getHasWindowsAttributes()
        && ((entry.getWindowsAttributes() >>> 16) & UnixStat.FILE_TYPE_FLAG) == UnixStat.LINK_FLAG;
  }
}
