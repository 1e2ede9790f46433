package org.relz.codec.container;

import static java.util.Objects.checkFromIndexSize;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
import org.relz.codec.fasta.LineVisitor;
import org.relz.codec.fasta.TextLayout;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.io.Destination;

/**
 * Random access to a container file. Opening it walks over the heads of its blocks; a read unpacks
 * only the blocks that its copies lead to. A container of version 1 has no such heads, and is
 * decoded into a temporary file at once.
 */
final class SeekableContainer implements StoredText {
  // A long read is done in steps, which bounds the requests that can wait at once.
  private static final int STEP = 1 << 20;

  // The part of the budget that the cache does not get: it is for the waiting requests of a step,
  // and for a block that is being unpacked.
  private static final long WORKING_MEMORY = 112 << 20;

  /** A stretch of the text: a block of version 2 or 3, or the whole of a container of version 1. */
  private interface Stretch {
    long length();

    void read(long offset, byte[] into, int from, int count) throws IOException;

    void visit(LineVisitor visitor) throws IOException;
  }

  private final FileChannel file;
  private final BlockCache cache;
  // The stretches, by the offset in the text at which they start.
  private final TreeMap<Long, Stretch> stretches = new TreeMap<>();
  private final List<Destination> decoded = new ArrayList<>();
  private long length;
  private byte[] sequence = new byte[0];

  private SeekableContainer(FileChannel file, long memory) {
    this.file = file;
    this.cache = new BlockCache(memory - WORKING_MEMORY);
  }

  static StoredText open(Path path, ParseOptions options) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new FileSystemException(path.toString(), null, "is not a regular file");
    }
    long memory =
        options
            .memory()
            .orElse(Math.min(HybridBudget.DEFAULT, Runtime.getRuntime().maxMemory() / 2));
    SeekableContainer container = new SeekableContainer(FileChannel.open(path), memory);
    try {
      container.listStretches(options);
      return container;
    } catch (IOException | RuntimeException e) {
      container.close();
      throw e;
    }
  }

  private void listStretches(ParseOptions options) throws IOException {
    InputStream in = Channels.newInputStream(file);
    for (Optional<FrameReader> next = FrameReader.next(in, true);
        next.isPresent();
        next = FrameReader.next(in, false)) {
      if (next.get().version() > 1) {
        listBlocks(next.get());
      } else {
        Destination copy = Destination.of(OutputStream.nullOutputStream(), options.tempDirectory());
        decoded.add(copy);
        long size = Restorer.restoreVersion1(next.get(), copy, options);
        add(new DecodedStretch(new WrittenFile(copy.history(), 0), size));
      }
    }
  }

  private void listBlocks(FrameReader frames) throws IOException {
    List<StoredBlock> blocks = new ArrayList<>();
    long position = 0;
    for (Optional<FrameReader.Head> head = frames.nextHead();
        head.isPresent();
        head = frames.nextHead()) {
      blocks.add(new StoredBlock(file, head.get(), position, cache));
      position += head.get().sequenceLength();
      file.position(file.position() + FrameReader.storedLength(head.get()));
    }
    List<StoredBlock> withSequence = new ArrayList<>();
    for (StoredBlock block : blocks) {
      if (block.head.sequenceLength() > 0) {
        withSequence.add(block);
      }
    }
    RangeResolver resolver = new RangeResolver(withSequence);
    CommentSearch comments = new CommentSearch(withSequence);
    for (StoredBlock block : blocks) {
      add(new BlockStretch(block, resolver, comments));
    }
  }

  private void add(Stretch stretch) {
    if (stretch.length() > 0) {
      stretches.put(length, stretch);
      length += stretch.length();
    }
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void read(long offset, byte[] into, int from, int count) throws IOException {
    checkFromIndexSize(offset, count, length);
    for (int done = 0, step; done < count; done += step) {
      Map.Entry<Long, Stretch> entry = requireNonNull(stretches.floorEntry(offset + done));
      long within = offset + done - entry.getKey();
      step = (int) Math.min(Math.min(STEP, count - done), entry.getValue().length() - within);
      entry.getValue().read(within, into, from + done, step);
    }
  }

  @Override
  public void visit(LineVisitor visitor) throws IOException {
    for (Stretch stretch : stretches.values()) {
      stretch.visit(visitor);
    }
  }

  private static void visitBytes(Stretch stretch, long from, long to, LineVisitor visitor)
      throws IOException {
    byte[] bytes = new byte[(int) Math.min(STEP, to - from)];
    for (long at = from; at < to; at += STEP) {
      int count = (int) Math.min(STEP, to - at);
      stretch.read(at, bytes, 0, count);
      visitor.bytes(bytes, 0, count);
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      for (Destination copy : decoded) {
        copy.close();
      }
    }
  }

  /** A container of version 1, decoded into a temporary file. */
  private record DecodedStretch(WrittenFile text, long length) implements Stretch {
    @Override
    public void read(long offset, byte[] into, int from, int count) throws IOException {
      text.read(offset, into, from, count);
    }

    @Override
    public void visit(LineVisitor visitor) throws IOException {
      visitBytes(this, 0, length, visitor);
    }
  }

  /** A block of version 2 or 3, which is decoded only as far as it is read. */
  private final class BlockStretch implements Stretch {
    private final StoredBlock block;
    private final RangeResolver resolver;
    private final CommentSearch comments;

    BlockStretch(StoredBlock block, RangeResolver resolver, CommentSearch comments) {
      this.block = block;
      this.resolver = resolver;
      this.comments = comments;
    }

    @Override
    public long length() {
      return block.head.textLength();
    }

    @Override
    public void read(long offset, byte[] into, int from, int count) throws IOException {
      TextLayout layout = block.layout();
      int first = layout.sequenceOffset((int) offset);
      int letters = layout.sequenceOffset((int) offset + count) - first;
      sequence = letters > sequence.length ? new byte[letters] : sequence;
      resolver.read(block.sequenceStart + first, sequence, letters);
      layout.render((int) offset, (int) offset + count, sequence, into, from);
    }

    @Override
    public void visit(LineVisitor visitor) throws IOException {
      if (comments.mayHideIn(block)) {
        visitBytes(this, 0, length(), visitor);
      } else {
        block.layout().visit(visitor, (from, to) -> visitBytes(this, from, to, visitor));
      }
    }
  }
}
