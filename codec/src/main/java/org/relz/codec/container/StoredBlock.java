package org.relz.codec.container;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import org.relz.codec.blocks.PackedBlock;
import org.relz.codec.blocks.Tokens;
import org.relz.codec.fasta.TextLayout;

/**
 * A block of version 2 or 3 in a file. Its layout, its tokens and its plain bytes are each unpacked
 * when first asked for, and kept until the {@link BlockCache} drops them.
 */
final class StoredBlock {
  /** Where the block starts in the sequence of its container. */
  final long sequenceStart;

  final FrameReader.Head head;

  private final FileChannel file;
  private final long fileOffset;
  private final BlockCache cache;
  private @Nullable PackedBlock packed;
  private @Nullable TextLayout layout;
  private @Nullable Tokens tokens;
  private byte @Nullable [] plain;

  /** The position of {@code file} must be just past the block's head. */
  StoredBlock(FileChannel file, FrameReader.Head head, long sequenceStart, BlockCache cache)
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

  /** Tells whether the layout has lines of letters, without the promise that none is a comment. */
  boolean hasUncheckedLines() throws IOException {
    return layout().hasLines() && !packed().commentsArePlain();
  }

  private PackedBlock packed() throws IOException {
    if (packed == null) {
      packed = FrameReader.readBlock(Channels.newInputStream(file.position(fileOffset)), head);
    }
    return packed;
  }

  long memory() {
    return (packed == null ? 0 : packed.payload().length)
        + (layout == null ? 0 : layout.memory())
        + (tokens == null ? 0 : tokens.memory())
        + (plain == null ? 0 : plain.length);
  }

  /** Lets go of all that has been read. */
  void drop() {
    packed = null;
    layout = null;
    tokens = null;
    plain = null;
  }
}
