package org.relz.datasets.unpack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.TaggedIOException;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.relz.datasets.text.BadDataException;
import org.relz.datasets.text.FetchException;
import org.relz.datasets.text.PrefixOutput;
import org.relz.datasets.text.SourceFile;
import org.relz.datasets.text.TextWriter;
import org.relz.frontend.files.ScratchFolder;
import org.relz.frontend.input.Decompressor;

/**
 * Opens zip, jar, 7z and tar archives, Debian packages, and gzip, bzip2, xz and zstd files, which
 * it tells by their content. The names inside an archive are never used as paths on disk.
 */
public final class Unpacker {
  // Once a prefix is full, this many more bytes of a download are decompressed. If the file ends
  // within them, its checksum is still checked.
  private static final long READ_PAST_PREFIX = 1 << 20;

  private final List<String> endings;
  private final boolean decompressesMembers;
  private final TextWriter writer;
  private final Path scratchParent;
  private final Consumer<String> log;

  /**
   * Only archived files whose names have one of the endings are kept, or all if there is no ending.
   */
  public Unpacker(
      List<String> endings,
      boolean decompressesMembers,
      TextWriter writer,
      Path scratchParent,
      Consumer<String> log) {
    this.endings = endings;
    this.decompressesMembers = decompressesMembers;
    this.writer = writer;
    this.scratchParent = scratchParent;
    this.log = log;
  }

  /**
   * Writes what a file holds: the files of a zip in order of name, the files of any other archive
   * in the archive's order, or else the file's own content, decompressed.
   */
  public void unpack(SourceFile file) throws IOException {
    open(file, raw -> read(file, raw));
  }

  /**
   * Undoes the compression of a file that holds a finished text. Unlike {@link #unpack}, this
   * leaves a tar archive closed, since the text itself may be one.
   */
  public void decompress(SourceFile file) throws IOException {
    open(
        file,
        raw -> {
          if (!readIfZipOr7z(file, Decompressor.peek(raw, CheckedTarStream.RECORD))) {
            try (InputStream content =
                Decompressor.open(raw)
                    .orElseThrow(() -> new IOException(Decompressor.NOT_AS_NAMED))) {
              try {
                writer.write(file.name(), content, TextWriter.Place.DECOMPRESSED);
              } catch (PrefixOutput.Full full) {
                readOnToChecksum(file, content);
                throw full;
              }
            }
          }
        });
  }

  /** Tells whether the file was one of these two, whose list of files stands at the end. */
  private boolean readIfZipOr7z(SourceFile file, byte[] start) throws IOException {
    if (ZipArchiveInputStream.matches(start, start.length)) {
      ZipReader.read(file.complete(), visitor(file));
      return true;
    }
    if (SevenZFile.matches(start, start.length)) {
      SevenZipReader.read(file.complete(), visitor(file));
      return true;
    }
    return false;
  }

  /** Runs the reader on the file's bytes, and turns the errors that mean damage into one kind. */
  private static void open(SourceFile file, IOConsumer<InputStream> reader) throws IOException {
    try (InputStream raw = new BufferedInputStream(file.open(), Decompressor.BUFFER)) {
      reader.accept(raw);
    } catch (PrefixOutput.Full full) {
      // The CRC of a zip or 7z entry is checked when the entry is closed. If the prefix filled up
      // first, a failed check arrives as a suppressed exception.
      if (full.getSuppressed().length > 0) {
        throw damaged(file, full.getSuppressed()[0]);
      }
      throw full;
    } catch (FileSystemException | TaggedIOException | FetchException | BadDataException e) {
      // A full disk or a lost connection says nothing against the file, which must stay cached.
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(file, e);
    }
  }

  private static BadDataException damaged(SourceFile file, Throwable cause) {
    String reason = Objects.toString(cause.getMessage(), "it is cut short");
    return new BadDataException("cannot unpack " + file.name() + ": " + reason, cause);
  }

  private void read(SourceFile file, InputStream raw) throws IOException {
    byte[] start = Decompressor.peek(raw, CheckedTarStream.RECORD);
    if (readIfZipOr7z(file, start)) {
      return;
    }
    if (DebianPackage.matches(start)) {
      try (ScratchFolder scratch = new ScratchFolder(scratchParent)) {
        unpack(DebianPackage.copyData(file, raw, scratch.path().resolve("data")));
      }
      return;
    }
    Optional<InputStream> decompressed = Decompressor.open(raw);
    if (decompressed.isPresent()) {
      try (InputStream content = new BufferedInputStream(decompressed.get(), Decompressor.BUFFER)) {
        try {
          readContent(file, content);
        } catch (PrefixOutput.Full full) {
          readOnToChecksum(file, content);
          throw full;
        }
      }
    } else if (hasEnding(file, "zip|jar")) {
      // The format allows a script or a program before the first entry.
      ZipReader.read(file.complete(), visitor(file));
    } else if (!CheckedTarStream.isHeader(start)
        && hasEnding(file, "b?gz|tgz|bz2|tbz2?|xz|txz|zst|7z|deb")) {
      throw new IOException(Decompressor.NOT_AS_NAMED);
    } else {
      readContent(file, raw);
    }
  }

  private void readContent(SourceFile file, InputStream content) throws IOException {
    byte[] start = Decompressor.peek(content, CheckedTarStream.RECORD);
    if (TarArchiveInputStream.matches(start, start.length)
        || CheckedTarStream.isHeader(start)
        || hasEnding(file, "tar")) {
      try (TarReader tar = new TarReader(file, scratchParent)) {
        tar.read(content, visitor(file));
      }
    } else {
      writer.write(file.name(), content, TextWriter.Place.DECOMPRESSED);
    }
  }

  /** Reads on after the prefix is full, because the checksum stands at the end of the file. */
  private void readOnToChecksum(SourceFile file, InputStream content) throws IOException {
    IOUtils.skip(content, file.isComplete() ? Long.MAX_VALUE : READ_PAST_PREFIX);
    if (content.read() >= 0) {
      log.accept(
          "only the start of "
              + file.name()
              + " was fetched, so the checksum at its end was not checked");
    }
  }

  private static boolean hasEnding(SourceFile file, String alternatives) {
    return file.fileName().matches("(?i).*\\.(" + alternatives + ")");
  }

  private ArchiveVisitor visitor(SourceFile archive) {
    return new ArchiveVisitor() {
      @Override
      public boolean wants(String name) {
        return endings.isEmpty() || endings.stream().anyMatch(name::endsWith);
      }

      @Override
      public void file(String name, InputStream content) throws IOException {
        InputStream shielded = CloseShieldInputStream.wrap(content);
        try (InputStream text = decompressesMembers ? Decompressor.content(shielded) : shielded) {
          writer.write(name + " in " + archive.name(), text, TextWriter.Place.ARCHIVED);
        }
      }

      @Override
      public void skippedLink(String name, String reason) {
        writer.warn(
            "the link " + name + " in " + archive.name() + " " + reason + ", and is left out");
      }
    };
  }
}
