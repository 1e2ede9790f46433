package org.relz.datasets.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.ar.ArArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveInputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.TaggedIOException;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.output.TaggedOutputStream;
import org.relz.datasets.text.PrefixOutput;
import org.relz.datasets.text.SourceFile;
import org.relz.datasets.text.SourceFile.BadDataException;
import org.relz.datasets.text.SourceFile.FetchException;
import org.relz.datasets.text.TextWriter;
import org.relz.datasets.unpack.ArchiveTree.Visitor;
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
          if (!readIfZipOr7z(file, Decompressor.peek(raw, TarReader.RECORD))) {
            readToChecksum(
                file,
                Decompressor.open(raw)
                    .orElseThrow(() -> new IOException(Decompressor.NOT_AS_NAMED)),
                content -> writer.write(file.name(), content, TextWriter.Place.DECOMPRESSED));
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
      read7z(file.complete(), visitor(file));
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
    byte[] start = Decompressor.peek(raw, TarReader.RECORD);
    if (readIfZipOr7z(file, start)) {
      return;
    }
    if (new String(start, ISO_8859_1).startsWith("!<arch>\ndebian-binary")) {
      try (ScratchFolder scratch = new ScratchFolder(scratchParent)) {
        unpack(copyDebianData(file, raw, scratch.path().resolve("data")));
      }
      return;
    }
    Optional<InputStream> decompressed = Decompressor.open(raw);
    if (decompressed.isPresent()) {
      readToChecksum(file, decompressed.get(), content -> readContent(file, content));
    } else if (hasEnding(file, "zip|jar")) {
      // The format allows a script or a program before the first entry.
      ZipReader.read(file.complete(), visitor(file));
    } else if (!TarReader.isHeader(start)
        && hasEnding(file, "b?gz|tgz|bz2|tbz2?|xz|txz|zst|7z|deb")) {
      throw new IOException(Decompressor.NOT_AS_NAMED);
    } else {
      readContent(file, raw);
    }
  }

  private void readContent(SourceFile file, InputStream content) throws IOException {
    byte[] start = Decompressor.peek(content, TarReader.RECORD);
    if (TarArchiveInputStream.matches(start, start.length)
        || TarReader.isHeader(start)
        || hasEnding(file, "tar")) {
      try (TarReader tar = new TarReader(file, scratchParent)) {
        tar.read(content, visitor(file));
      }
    } else {
      writer.write(file.name(), content, TextWriter.Place.DECOMPRESSED);
    }
  }

  /** Reads on if the prefix fills up, because the checksum stands at the end of the file. */
  private void readToChecksum(
      SourceFile file, InputStream decompressed, IOConsumer<InputStream> reader)
      throws IOException {
    try (InputStream content = new BufferedInputStream(decompressed, Decompressor.BUFFER)) {
      try {
        reader.accept(content);
      } catch (PrefixOutput.Full full) {
        IOUtils.skip(content, file.isComplete() ? Long.MAX_VALUE : READ_PAST_PREFIX);
        if (content.read() >= 0) {
          log.accept(
              "only the start of %s was fetched, so the checksum at its end was not checked"
                  .formatted(file.name()));
        }
        throw full;
      }
    }
  }

  /**
   * A .deb file is an ar archive, whose member data.tar has the files that the package installs.
   * This copies that member, which may be compressed, from the package's bytes to a file.
   */
  private static SourceFile copyDebianData(SourceFile deb, InputStream raw, Path copy)
      throws IOException {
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

  /**
   * Reads the files of a 7z archive in its own order, since they are compressed as one stream.
   * Commons Compress checks each against its CRC-32.
   */
  private static void read7z(Path file, Visitor visitor) throws IOException {
    try (SevenZFile archive = SevenZFile.builder().setPath(file).get()) {
      for (SevenZArchiveEntry entry; (entry = archive.getNextEntry()) != null; ) {
        String name = entry.getName() == null ? "" : entry.getName();
        if (entry.isDirectory() || entry.isAntiItem() || !visitor.wants(name)) {
          continue;
        }
        if (isSymbolicLink(entry)) {
          visitor.leaveOut("link", name, "cannot be followed within a 7z archive");
        } else {
          InputStream content = archive.getInputStream(entry);
          // The checksum is compared at the end of the file, which a prefix does not reach.
          Closeable readToEnd = () -> content.transferTo(OutputStream.nullOutputStream());
          try (readToEnd) {
            visitor.receiver().file(name, content);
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

  private static boolean hasEnding(SourceFile file, String alternatives) {
    return file.fileName().matches("(?i).*\\.(" + alternatives + ")");
  }

  private Visitor visitor(SourceFile archive) {
    ArchiveTree.Receiver receiver =
        (name, content) -> {
          InputStream shielded = CloseShieldInputStream.wrap(content);
          try (InputStream text = decompressesMembers ? Decompressor.content(shielded) : shielded) {
            writer.write(name + " in " + archive.name(), text, TextWriter.Place.ARCHIVED);
          }
        };
    return new Visitor(archive.name(), endings, receiver, writer::warn);
  }
}
