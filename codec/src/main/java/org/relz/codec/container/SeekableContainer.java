package org.relz.codec.container;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.relz.codec.Member;
import org.relz.codec.fasta.RecordFinder;
import org.relz.codec.fasta.TextLayout;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.io.Destination;

/**
 * Random access to the text of a file of one or more containers, for one thread at a time. Opening
 * it walks over the heads of the blocks, and reads the tables of members.
 */
public final class SeekableContainer implements Closeable {
  /** The text of one container. Its offsets count from the start of the file's whole text. */
  interface Part extends Batch.Reader {
    /** Passes {@code [from, to)} to a finder, and has {@code plain} decode what it must. */
    void visit(long from, long to, RecordFinder finder, TextLayout.PlainText plain)
        throws IOException;
  }

  // Bytes are visited in steps that grow, since the first few may show that a text is not FASTA.
  private static final int FIRST_STEP = 1 << 8;
  private static final int LONGEST_STEP = 1 << 20;

  private final FileChannel file;
  private final ReadResources resources;
  private final Batch batch;
  private final MemberTable table = new MemberTable();
  // The parts that are not empty, by the offset at which they end.
  private final TreeMap<Long, Part> parts = new TreeMap<>();
  private final List<Destination> decoded = new ArrayList<>();
  private long length;

  private SeekableContainer(FileChannel file, ParseOptions options) {
    this.file = file;
    this.resources = new ReadResources(options);
    this.batch = new Batch(resources.batchBytes, this::fill);
  }

  public static SeekableContainer open(Path path, ParseOptions options) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new FileSystemException(path.toString(), null, "is not a regular file");
    }
    SeekableContainer container = new SeekableContainer(FileChannel.open(path), options);
    try {
      container.listParts();
      return container;
    } catch (IOException | RuntimeException e) {
      container.close();
      throw e;
    }
  }

  private void listParts() throws IOException {
    InputStream in = Channels.newInputStream(file);
    long fileOffset = 0;
    for (Optional<FrameReader> next = FrameReader.next(in, true);
        next.isPresent();
        next = FrameReader.next(in, false)) {
      FrameReader frames = next.get();
      Part part;
      long size;
      if (frames.version() > 1) {
        BlockText blocks = new BlockText(file, frames, length, resources);
        part = blocks;
        size = blocks.length();
      } else {
        part = new Version1Text(fileOffset, length);
        size = frames.textLength();
        while (frames.nextPayload().isPresent()) {
          // Only the end of the container is wanted now.
        }
      }
      table.addAll(frames, size);
      length += size;
      parts.putIfAbsent(length, part);
      fileOffset = file.position();
    }
  }

  public long length() {
    return length;
  }

  public List<Member> members() {
    return table.members();
  }

  /** Says that the text {@code [from, to)} will be read, after what was announced before. */
  public void announce(long from, long to) {
    batch.announce(from, to);
  }

  /**
   * Reads as much of the text {@code [from, to)} as fits into the array, and returns how much. The
   * caller is expected to go on to {@code to}.
   */
  public int read(long from, long to, byte[] into) throws IOException {
    try {
      return batch.read(from, to, into);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /** Hands each part the stretches of the ranges that lie in it. */
  private void fill(List<Batch.Range> ranges, byte[] into, double laterBatches) throws IOException {
    Map<Long, List<Batch.Range>> byPart = new TreeMap<>();
    for (Batch.Range range : ranges) {
      for (long at = range.from(), end; at < range.to(); at = end) {
        long partEnd = requireNonNull(parts.higherKey(at));
        end = Math.min(range.to(), partEnd);
        byPart.computeIfAbsent(partEnd, key -> new ArrayList<>()).add(range.part(at, end));
      }
    }
    for (Map.Entry<Long, List<Batch.Range>> wanted : byPart.entrySet()) {
      requireNonNull(parts.get(wanted.getKey())).read(wanted.getValue(), into, laterBatches);
    }
  }

  /** Passes a member to a finder. Of FASTA, this decodes only the headers and line lengths. */
  public void visit(Member member, RecordFinder finder) throws IOException {
    if (member.length() > 0) {
      requireNonNull(parts.higherEntry(member.offset()))
          .getValue()
          .visit(
              member.offset(),
              member.offset() + member.length(),
              finder,
              (from, to) -> visitBytes(from, to, finder));
    }
  }

  private void visitBytes(long from, long to, RecordFinder finder) throws IOException {
    int step = FIRST_STEP;
    for (long at = from; at < to; step = Math.min(LONGEST_STEP, 8 * step)) {
      byte[] bytes = new byte[(int) Math.min(step, to - at)];
      at += read(at, at + bytes.length, bytes);
      finder.bytes(bytes, 0, bytes.length);
    }
  }

  @Override
  public void close() throws IOException {
    try (file;
        resources) {
      for (Destination copy : decoded) {
        copy.close();
      }
    }
  }

  /** A container of version 1, which is decoded whole, into a temporary file, when first read. */
  private final class Version1Text implements Part {
    private final long fileOffset;
    private final long start;
    private @Nullable WrittenFile text;

    Version1Text(long fileOffset, long start) {
      this.fileOffset = fileOffset;
      this.start = start;
    }

    @Override
    public void read(List<Batch.Range> ranges, byte[] into, double laterBatches)
        throws IOException {
      if (text == null) {
        ParseOptions options = resources.options;
        Destination copy = Destination.of(OutputStream.nullOutputStream(), options.tempDirectory());
        decoded.add(copy);
        InputStream in = Channels.newInputStream(file.position(fileOffset));
        Restorer.restoreVersion1(FrameReader.next(in, true).orElseThrow(), copy, options);
        text = new WrittenFile(copy.history(), 0);
      }
      for (Batch.Range range : ranges) {
        text.read(range.from() - start, into, range.target(), range.length());
      }
    }

    @Override
    public void visit(long from, long to, RecordFinder finder, TextLayout.PlainText plain)
        throws IOException {
      plain.visit(from, to);
    }
  }
}
