package org.relz.codec.container;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.relz.codec.fasta.LineReader;
import org.relz.codec.fasta.RecordFinder;
import org.relz.codec.fasta.TextLayout;
import org.relz.parsers.adaptive.history.DecodedText;

/**
 * Random access to a container of version 2 or later. There are two ways to a range of its
 * sequence:
 *
 * <ul>
 *   <li>To <i>follow copies</i> back to plain bytes, as {@link RangeResolver} does. That touches
 *       few blocks, but a long chain of versions can cut a range into ever more pieces.
 *   <li>To <i>decode</i> the sequence from its start, as decompressing does, and keep it.
 * </ul>
 *
 * <p>It follows copies until the work that decoding would not have done reaches about a quarter of
 * decoding's cost, and decodes from then on. So no series of reads takes much longer than
 * decompressing. Work is counted in <i>steps</i> of the resolver, each of about 100 ns.
 */
final class BlockText implements SeekableContainer.Part {
  // A range is rendered in pieces of at most this many bytes.
  private static final int LONGEST_PIECE = 1 << 20;
  // The allowance has one step for this many bytes of the sequence, and one for this many bytes of
  // the payloads, beside a number of steps that takes no noticeable time.
  private static final int SEQUENCE_BYTES_PER_STEP = 768;
  private static final int PAYLOAD_BYTES_PER_STEP = 32;
  private static final int FREE_STEPS = 50_000;

  /** The text {@code [from, to)} of a block, whose sequence is put at {@code target} first. */
  private record Piece(StoredBlock block, int from, int to, long position, int count, int target) {}

  private final ReadResources resources;
  private final long start;
  // The blocks that have text, by the offset at which it ends.
  private final TreeMap<Long, StoredBlock> byTextEnd = new TreeMap<>();
  private final List<StoredBlock> withSequence = new ArrayList<>();
  private final CommentSearch comments = new CommentSearch(withSequence);
  private final RangeResolver resolver;
  private long end;
  private long spentSteps;
  private int decodedBlocks;

  /** Walks over the heads of a container whose header has been read, and whose text starts here. */
  BlockText(FileChannel file, FrameReader frames, long start, ReadResources resources)
      throws IOException {
    this.resources = resources;
    this.start = start;
    end = start;
    long position = 0;
    for (Optional<FrameReader.Head> head = frames.nextHead();
        head.isPresent();
        head = frames.nextHead()) {
      StoredBlock block = new StoredBlock(file, head.get(), position, resources.cache);
      position += head.get().sequenceLength();
      end += head.get().textLength();
      file.position(file.position() + FrameReader.storedLength(head.get()));
      if (head.get().textLength() > 0) {
        byTextEnd.put(end, block);
      }
      if (head.get().sequenceLength() > 0) {
        withSequence.add(block);
      }
    }
    resolver = new RangeResolver(withSequence, resources);
  }

  long length() {
    return end - start;
  }

  @Override
  public void read(List<Batch.Range> ranges, byte[] into, double laterBatches) throws IOException {
    List<Piece> pieces = new ArrayList<>();
    for (Batch.Range range : ranges) {
      cut(range, pieces);
    }
    Optional<DecodedText> decoded = resources.decodedOf(this);
    if (decoded.isPresent()) {
      decode(decoded.get(), pieces, into, laterBatches);
    } else if (!followCopies(pieces, into, laterBatches)) {
      spentSteps = 0;
      decodedBlocks = 0;
      decode(resources.startDecoding(this), pieces, into, laterBatches);
    }
    // The layouts that were used last are the most likely to be in the cache still.
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Piece piece = pieces.get(i);
      TextLayout layout = piece.block.layout();
      if (!layout.isPlain()) {
        byte[] sequence = Arrays.copyOfRange(into, piece.target, piece.target + piece.count);
        layout.render(piece.from, piece.to, sequence, into, piece.target);
      }
    }
  }

  private void cut(Batch.Range range, List<Piece> pieces) throws IOException {
    for (long at = range.from(), next; at < range.to(); at = next) {
      Map.Entry<Long, StoredBlock> entry = requireNonNull(byTextEnd.higherEntry(at));
      StoredBlock block = entry.getValue();
      next = Math.min(Math.min(range.to(), at + LONGEST_PIECE), entry.getKey());
      int from = (int) (at - entry.getKey() + block.head.textLength());
      int to = from + (int) (next - at);
      int first = block.layout().sequenceOffset(from);
      int count = block.layout().sequenceOffset(to) - first;
      int target = range.part(at, next).target();
      pieces.add(new Piece(block, from, to, block.sequenceStart + first, count, target));
    }
  }

  /** Fills in the sequence of the pieces, or returns false if decoding is the better way. */
  private boolean followCopies(List<Piece> pieces, byte[] into, double laterBatches)
      throws IOException {
    StoredBlock last = pieces.get(pieces.size() - 1).block;
    long allowance =
        FREE_STEPS
            + (last.sequenceStart + last.head.sequenceLength()) / SEQUENCE_BYTES_PER_STEP
            + (last.fileOffset + last.head.payloadLength()) / PAYLOAD_BYTES_PER_STEP;
    try {
      for (Piece piece : pieces) {
        resolver.request(piece.position, piece.target, piece.count, false);
      }
      long steps = resolver.follow(allowance - spentSteps, laterBatches > 0);
      spentSteps += steps;
      // The later batches are likely to cost as much as this one.
      if (steps == RangeResolver.GIVEN_UP
          || spentSteps > allowance
          || steps * (1 + laterBatches) > 4.0 * allowance) {
        return false;
      }
      resolver.copyPlainBytes(into);
      return true;
    } finally {
      resolver.clear();
    }
  }

  private void decode(DecodedText text, List<Piece> pieces, byte[] into, double laterBatches)
      throws IOException {
    Piece last = pieces.get(pieces.size() - 1);
    int needed = decodedBlocks;
    while (needed < withSequence.size()
        && withSequence.get(needed).sequenceStart < last.position + last.count) {
      needed++;
    }
    if (needed > decodedBlocks && laterBatches > 0) {
      // A few more blocks keep the other threads busy.
      needed = (int) Math.min(withSequence.size(), needed + resources.blocksAtOnce - 1);
    }
    DecodedSequence sequence = new DecodedSequence(text, null, () -> {});
    resources.unpack(
        withSequence.subList(decodedBlocks, needed),
        block -> {
          sequence.append(block.tokens(), block.plain(), 0, block.source().head.sequenceLength());
          decodedBlocks++;
        });
    for (Piece piece : pieces) {
      sequence.read(piece.position, into, piece.target, piece.count);
    }
  }

  @Override
  public void visit(long from, long to, RecordFinder finder, TextLayout.PlainText plain)
      throws IOException {
    for (long at = from, next; at < to; at = next) {
      Map.Entry<Long, StoredBlock> entry = requireNonNull(byTextEnd.higherEntry(at));
      StoredBlock block = entry.getValue();
      long blockStart = entry.getKey() - block.head.textLength();
      next = Math.min(to, entry.getKey());
      if (comments.mayHideIn(block)) {
        plain.visit(at, next);
      } else {
        block
            .layout()
            .visit(
                (int) (at - blockStart),
                (int) (next - blockStart),
                finder,
                (first, limit) -> plain.visit(blockStart + first, blockStart + limit));
      }
    }
  }

  /**
   * Tells whether a FASTA comment may hide among the lines of letters of a block, so that they must
   * be decoded to count the bases. Most blocks have a flag that rules this out. For the others, it
   * is enough to search the plain bytes so far, since copies bring in no new ';' or '#'.
   */
  private static final class CommentSearch {
    private final List<StoredBlock> blocks;
    private int searched;
    private boolean found;

    /** Takes the blocks of one container, in order. */
    CommentSearch(List<StoredBlock> blocks) {
      this.blocks = blocks;
    }

    boolean mayHideIn(StoredBlock block) throws IOException {
      if (!block.hasUncheckedLines()) {
        return false;
      }
      while (!found
          && searched < blocks.size()
          && blocks.get(searched).sequenceStart <= block.sequenceStart) {
        for (byte symbol : blocks.get(searched).plainBytes()) {
          found |= LineReader.startsComment(symbol);
        }
        searched++;
      }
      return found;
    }
  }
}
