package org.relz.datasets.unpack;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.output.TaggedOutputStream;
import org.jspecify.annotations.Nullable;
import org.relz.datasets.text.SourceFile;
import org.relz.datasets.unpack.ArchiveTree.Member;
import org.relz.datasets.unpack.ArchiveTree.Visitor;
import org.relz.frontend.input.Decompressor;
import org.relz.parsers.io.TempFile;

/**
 * Reads the files of a tar archive in its own order.
 *
 * <p>A link needs the content of another entry, which a stream has passed or not yet reached. So at
 * the first link a second pass over the archive begins, which copies contents to a scratch file and
 * goes only as far as the links need. An archive without links is read once.
 */
final class TarReader implements Closeable {
  static final int RECORD = TarConstants.DEFAULT_RCDSIZE;

  private final SourceFile source;
  private final Path scratchParent;
  private final ArchiveTree tree = new ArchiveTree("archive", this::copyNextEntry);
  // The target of each hard link, by the link's entry number. A later entry may reuse the target's
  // name, so the target is recorded when the link is passed.
  private final Map<Long, Member> hardLinks = new HashMap<>();
  private @Nullable InputStream secondSource;
  private @Nullable CheckedTarStream secondPass;
  private @Nullable TempFile copies;
  private long copiedEntries;
  private long copiedBytes;

  TarReader(SourceFile source, Path scratchParent) {
    this.source = source;
    this.scratchParent = scratchParent;
  }

  /** Tells whether a record has a header's checksum, the only sign of a tar in the v7 format. */
  static boolean isHeader(byte[] record) {
    try {
      return record.length == RECORD
          && record[TarConstants.CHKSUM_OFFSET] != 0
          && TarUtils.verifyCheckSum(record);
    } catch (IllegalArgumentException notOctal) {
      return false;
    }
  }

  /** Reads the archive from the source's decompressed content, to the end of that stream. */
  void read(InputStream content, Visitor visitor) throws IOException {
    CheckedTarStream tar = new CheckedTarStream(content);
    long number = 0;
    for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; number++) {
      String name = entry.getName();
      if (entry.isSymbolicLink()) {
        tree.visit(name, new Member.SymbolicLink(entry.getLinkName()), visitor);
      } else if (isHardLink(entry)) {
        // A file that was given to tar twice is stored the second time as a link to itself.
        if (visitor.wants(name)
            && !Member.normalize(name).equals(Member.normalize(entry.getLinkName()))) {
          tree.visit(name, hardLinkTarget(entry, number), visitor);
        }
      } else if (isRegularFile(entry) && visitor.wants(name)) {
        visitor.receiver().file(name, tar);
      }
    }
    tar.readToEnd();
  }

  /** The pax format lets a hard link carry the content again, and it is then an ordinary file. */
  private static boolean isHardLink(TarArchiveEntry entry) {
    return entry.isLink() && entry.getSize() == 0;
  }

  /** Commons Compress's {@code isFile} is true for devices and FIFOs too, so they are excluded. */
  private static boolean isRegularFile(TarArchiveEntry entry) {
    return entry.isFile()
        && !entry.isDirectory()
        && !(entry.isFIFO() || entry.isBlockDevice() || entry.isCharacterDevice());
  }

  private Member hardLinkTarget(TarArchiveEntry link, long number) throws IOException {
    while (copiedEntries <= number && copyNextEntry()) {
      // The target of a hard link always stands before it.
    }
    Member target = hardLinks.get(number);
    if (target == null) {
      throw new IOException(
          link.getName() + " is a hard link to " + link.getLinkName() + ", which it lacks");
    }
    return target;
  }

  /** Advances the second pass by one entry and adds it to the tree. Returns false at the end. */
  private boolean copyNextEntry() throws IOException {
    if (secondPass == null) {
      copies = new TempFile(scratchParent);
      secondSource = source.open();
      secondPass = new CheckedTarStream(Decompressor.content(secondSource));
    }
    TarArchiveEntry entry = secondPass.getNextEntry();
    if (entry == null) {
      return false;
    }
    if (entry.isSymbolicLink()) {
      tree.add(entry.getName(), new Member.SymbolicLink(entry.getLinkName()));
    } else if (isHardLink(entry)) {
      Member target = tree.known(entry.getLinkName()).orElse(null);
      if (target != null) {
        hardLinks.put(copiedEntries, target);
        tree.add(entry.getName(), target);
      }
    } else if (isRegularFile(entry)) {
      long offset = copiedBytes;
      long length = secondPass.transferTo(new TaggedOutputStream(requireNonNull(copies)));
      copiedBytes += length;
      tree.add(entry.getName(), new Member.File(() -> openCopy(offset, length)));
    } else {
      // A device or a FIFO adds as little to the text as an empty folder.
      tree.add(entry.getName(), new Member.Folder());
    }
    copiedEntries++;
    return true;
  }

  private InputStream openCopy(long offset, long length) throws IOException {
    InputStream rest = requireNonNull(copies).open();
    rest.skipNBytes(offset);
    return BoundedInputStream.builder().setInputStream(rest).setMaxCount(length).get();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(secondPass, secondSource, copies);
  }

  /**
   * A tar reader that checks the checksum of every header and insists on the mark at the archive's
   * end. Commons Compress does neither, and would take a damaged or shortened archive for a whole
   * one.
   */
  private static final class CheckedTarStream extends TarArchiveInputStream {
    // A GNU sparse file lists its holes in a map, which may go on in extra records after the
    // header. Those records have no checksum. These are the offsets, in the header and in an extra
    // record, of the byte that says whether another extra record follows.
    private static final int MAP_FOLLOWS_HEADER = 482;
    private static final int MAP_FOLLOWS_MAP = 504;

    private boolean ended;
    private boolean sparseMapFollows;

    CheckedTarStream(InputStream in) {
      super(in, RECORD, RECORD, "UTF-8");
    }

    @Override
    protected byte @Nullable [] readRecord() throws IOException {
      byte[] record = super.readRecord();
      if (ended) {
        refuseHeader(record);
      } else if (record == null) {
        throw new EOFException("it is cut short, or is not a tar archive");
      } else if (sparseMapFollows) {
        sparseMapFollows = record[MAP_FOLLOWS_MAP] != 0;
      } else if (isEOFRecord(record)) {
        ended = true;
      } else if (isHeader(record)) {
        sparseMapFollows =
            record[TarConstants.LF_OFFSET] == TarConstants.LF_GNUTYPE_SPARSE
                && record[MAP_FOLLOWS_HEADER] != 0;
      } else {
        throw new IOException("a tar header does not match its checksum");
      }
      return record;
    }

    /** Reads what follows the end mark, which is padding unless two archives were concatenated. */
    void readToEnd() throws IOException {
      for (byte[] record = in.readNBytes(RECORD);
          record.length > 0;
          record = in.readNBytes(RECORD)) {
        refuseHeader(record);
      }
    }

    private static void refuseHeader(byte @Nullable [] record) throws IOException {
      if (record != null && isHeader(record)) {
        throw new IOException("more files follow the end mark of the tar archive");
      }
    }
  }
}
