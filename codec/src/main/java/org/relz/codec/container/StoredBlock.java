package org.relz.codec.container;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.relz.codec.blocks.PackedBlock;
import org.relz.codec.blocks.Tokens;
import org.relz.codec.fasta.TextLayout;

/**
 * A block of version 2 or later in a file. Its layout, its tokens and its plain bytes are each
 * unpacked when first asked for, and kept until the {@link Cache} drops them.
 */
final class StoredBlock {
  /** What the sequence of a block is made from. */
  @SuppressWarnings("ArrayRecordComponent") // The bytes are never changed.
  record Unpacked(StoredBlock source, Tokens tokens, byte[] plain) {}

  /** Where the block starts in the sequence of its container. */
  final long sequenceStart;

  /** Where its payload starts in the file. */
  final long fileOffset;

  final FrameReader.Head head;

  private final FileChannel file;
  private final Cache cache;
  private @Nullable PackedBlock packed;
  private @Nullable TextLayout layout;
  private @Nullable Tokens tokens;
  private byte @Nullable [] plain;
  private boolean hasLostWork;

  /** The position of {@code file} must be just past the block's head. */
  StoredBlock(FileChannel file, FrameReader.Head head, long sequenceStart, Cache cache)
      throws IOException {
    this.file = file;
    this.fileOffset = file.position();
    this.head = head;
    this.sequenceStart = sequenceStart;
    this.cache = cache;
  }

  TextLayout layout() throws IOException {
    if (layout == null) {
      layout = packed().layout();
    }
    cache.touch(this);
    return layout;
  }

  Tokens tokens() throws IOException {
    if (tokens == null) {
      tokens = packed().tokens(sequenceStart);
    }
    cache.touch(this);
    return tokens;
  }

  byte[] plainBytes() throws IOException {
    if (plain == null) {
      plain = packed().plainBytes(tokens());
      cache.touch(this);
    }
    return plain;
  }

  /** Returns a task for any thread, which unpacks what the cache lacks, and changes nothing. */
  Callable<Unpacked> unpacker() throws IOException {
    Tokens knownTokens = tokens;
    byte[] knownPlain = plain;
    if (knownTokens != null && knownPlain != null) {
      return () -> new Unpacked(this, knownTokens, knownPlain);
    }
    PackedBlock stored = packed == null ? readPacked() : packed;
    return () -> {
      Tokens all = knownTokens == null ? stored.tokens(sequenceStart) : knownTokens;
      return new Unpacked(this, all, stored.plainBytes(all));
    };
  }

  /** Puts the result of {@link #unpacker} into the cache. */
  void keep(Unpacked unpacked) {
    tokens = unpacked.tokens;
    plain = unpacked.plain;
    cache.touch(this);
  }

  boolean hasPlainBytes() {
    return plain != null;
  }

  /** Tells whether the cache has dropped the tokens, so that they would be unpacked again. */
  boolean wasDropped() {
    return hasLostWork && tokens == null;
  }

  /** Tells whether the layout has lines of letters, without the promise that none is a comment. */
  boolean hasUncheckedLines() throws IOException {
    return layout().hasLines() && !packed().commentsArePlain();
  }

  private PackedBlock packed() throws IOException {
    if (packed == null) {
      packed = readPacked();
    }
    return packed;
  }

  private PackedBlock readPacked() throws IOException {
    return FrameReader.readBlock(Channels.newInputStream(file.position(fileOffset)), head);
  }

  long memory() {
    return (packed == null ? 0 : packed.payload().length)
        + (layout == null ? 0 : layout.memory())
        + (tokens == null ? 0 : tokens.memory())
        + (plain == null ? 0 : plain.length);
  }

  /** Lets go of all that has been read. */
  void drop() {
    hasLostWork |= tokens != null;
    packed = null;
    layout = null;
    tokens = null;
    plain = null;
  }

  /** Keeps the unpacked parts of the blocks that were used last, within a budget. */
  static final class Cache {
    private long budget;

    // The bytes that each cached block holds, in order from the least to the most recently used.
    private final Map<StoredBlock, Long> sizes = new LinkedHashMap<>();
    private long total;

    Cache(long budget) {
      this.budget = budget;
    }

    /**
     * Notes that a block was used and may have grown, and drops the least recently used others to
     * make room.
     */
    void touch(StoredBlock block) {
      Long before = sizes.remove(block);
      total += block.memory() - (before == null ? 0 : before);
      shrinkTo(budget);
      sizes.put(block, block.memory());
    }

    void shrinkTo(long bytes) {
      budget = bytes;
      for (Iterator<Map.Entry<StoredBlock, Long>> oldest = sizes.entrySet().iterator();
          total > budget && oldest.hasNext(); ) {
        Map.Entry<StoredBlock, Long> entry = oldest.next();
        total -= entry.getValue();
        entry.getKey().drop();
        oldest.remove();
      }
    }
  }
}
