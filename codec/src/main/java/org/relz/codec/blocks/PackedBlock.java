package org.relz.codec.blocks;

import java.io.IOException;
import java.util.Arrays;
import org.relz.codec.fasta.LayoutWriter;
import org.relz.codec.fasta.TextLayout;
import org.relz.codec.streams.StreamUnpacker;

/**
 * A block of version 3 as it is stored. Its layout, its tokens and its plain bytes are in separate
 * streams of the payload, so that a reader unpacks only what it needs.
 */
@SuppressWarnings("ArrayRecordComponent") // The payload is never changed.
public record PackedBlock(int textLength, int sequenceLength, byte[] payload) {
  public static final int MOST_PLAIN_BYTES = 20 << 20;

  /** The flag of a block that has no FASTA comment among its lines of letters. */
  static final byte COMMENTS_ARE_PLAIN = 1;

  /** The flag of a block that has a ninth stream, with the runs of RNA. */
  static final byte HAS_RNA = 2;

  private static final int LAYOUT_STREAMS = 3;
  private static final int TOKEN_STREAMS = 4;

  /**
   * Takes a block of version 2. It is one of version 3 too, once the flags and surplus bytes that
   * version 2 ignores are removed.
   */
  public static PackedBlock ofVersion2(int textLength, int sequenceLength, byte[] payload)
      throws IOException {
    int flagsAt = afterPlainBytes(payload).position();
    byte[] kept = payload.length > flagsAt + 1 ? Arrays.copyOf(payload, flagsAt + 1) : payload;
    if (flagsAt < kept.length) {
      kept[flagsAt] &= COMMENTS_ARE_PLAIN;
    }
    return new PackedBlock(textLength, sequenceLength, kept);
  }

  private static StreamUnpacker afterPlainBytes(byte[] payload) throws IOException {
    return new StreamUnpacker(payload).skip(LAYOUT_STREAMS + TOKEN_STREAMS + 1);
  }

  public TextLayout layout() throws IOException {
    StreamUnpacker rest = afterPlainBytes(payload);
    boolean hasRna = (rest.flags() & HAS_RNA) != 0;
    StreamUnpacker streams = new StreamUnpacker(payload);
    return new TextLayout(
        new LayoutWriter.Streams(
            streams.next(TextLayout.MOST_NUMBER_BYTES),
            streams.next(TextLayout.MOST_HEADER_BYTES),
            streams.next(TextLayout.MOST_NUMBER_BYTES),
            hasRna ? rest.next(TextLayout.MOST_NUMBER_BYTES) : new byte[0]),
        textLength,
        sequenceLength);
  }

  /** Tells whether the writer has promised that no line of letters is a FASTA comment. */
  public boolean commentsArePlain() throws IOException {
    return (afterPlainBytes(payload).flags() & COMMENTS_ARE_PLAIN) != 0;
  }

  /** Returns the tokens of a block that starts at this position of the sequence. */
  public Tokens tokens(long start) throws IOException {
    return new Tokens(new StreamUnpacker(payload).skip(LAYOUT_STREAMS), start, sequenceLength);
  }

  public byte[] plainBytes(Tokens tokens) throws IOException {
    byte[] bytes =
        new StreamUnpacker(payload).skip(LAYOUT_STREAMS + TOKEN_STREAMS).next(MOST_PLAIN_BYTES);
    StreamUnpacker.require(bytes.length == tokens.plainBytes(), "its streams disagree");
    return bytes;
  }
}
