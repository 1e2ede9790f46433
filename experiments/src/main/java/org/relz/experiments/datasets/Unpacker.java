package org.relz.experiments.datasets;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/**
 * Opens zip, jar and tar archives and gzip, bzip2 and xz files, which it tells by their content.
 * Nothing is extracted to disk, so the names inside an archive are never used as paths.
 */
final class Unpacker {
  private static final int SIGNATURE = 512;

  interface Visitor {
    void visit(InputStream content) throws IOException;
  }

  private Unpacker() {}

  /** Visits the files of a zip in order of name, of a tar in its own order, or the one content. */
  static void unpack(Path file, List<String> endings, Visitor visitor) throws IOException {
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      byte[] start = peek(raw);
      if (ZipArchiveInputStream.matches(start, start.length)) {
        unzip(file, endings, visitor);
        return;
      }
      InputStream in = new BufferedInputStream(decompress(raw), 1 << 16);
      start = peek(in);
      if (TarArchiveInputStream.matches(start, start.length)) {
        untar(new TarArchiveInputStream(in), endings, visitor);
      } else {
        visitor.visit(in);
      }
    } catch (PrefixOutput.Full | FileSystemException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(
          "cannot unpack " + file + ": " + Objects.toString(e.getMessage(), "it is cut short"), e);
    }
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(SIGNATURE);
    byte[] start = in.readNBytes(SIGNATURE);
    in.reset();
    return start;
  }

  private static InputStream decompress(InputStream in) throws IOException {
    String format;
    try {
      format = CompressorStreamFactory.detect(in);
    } catch (CompressorException notCompressed) {
      return in;
    }
    // The signature of bare deflate is short enough to occur in plain text.
    return format.equals(CompressorStreamFactory.DEFLATE)
        ? in
        : new CompressorStreamFactory(true).createCompressorInputStream(format, in);
  }

  private static void unzip(Path file, List<String> endings, Visitor visitor) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
        if (!entry.isDirectory() && wanted(entry.getName(), endings)) {
          try (InputStream content = zip.getInputStream(entry)) {
            visitor.visit(content);
          }
        }
      }
    }
  }

  private static void untar(TarArchiveInputStream tar, List<String> endings, Visitor visitor)
      throws IOException {
    for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
      if (entry.isFile() && wanted(entry.getName(), endings)) {
        visitor.visit(tar);
      }
    }
  }

  private static boolean wanted(String name, List<String> endings) {
    return endings.isEmpty() || endings.stream().anyMatch(name::endsWith);
  }
}
