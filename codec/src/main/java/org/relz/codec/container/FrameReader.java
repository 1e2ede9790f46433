package org.relz.codec.container;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.relz.codec.CorruptDataException;
import org.relz.codec.blocks.PackedBlock;
import org.relz.codec.fasta.TextLayout;
import org.relz.codec.streams.StreamUnpacker;

/**
 * Reads the header, the blocks and the trailer of a container. It returns no bytes before their
 * checksum has passed.
 */
final class FrameReader {
  /**
   * What precedes the payload of a block of version 2 or later. The trailer has the same form.
   *
   * @param number which block of its container this is, counted from 1
   * @param checksum that of the payload, or in the trailer that of the text. A block of version 2
   *     has its checksum after the payload instead.
   */
  record Head(
      boolean isVersion2,
      long number,
      int payloadLength,
      int textLength,
      int sequenceLength,
      int checksum) {}

  private final InputStream in;
  private final int version;
  private final byte method;
  private final long textLength;
  private long blocks;
  private int latestChecksum;
  private int textChecksum;
  private byte[] memberTable = new byte[0];

  /**
   * Reads the header of the next container. At the end of the stream it returns nothing, unless
   * {@code isFirst}: an empty stream is an error.
   */
  static Optional<FrameReader> next(InputStream in, boolean isFirst) throws IOException {
    byte[] signature = in.readNBytes(Frames.SIGNATURE);
    if (signature.length == 0 && !isFirst) {
      return Optional.empty();
    }
    if (signature.length < Integer.BYTES || ByteBuffer.wrap(signature).getInt() != Frames.MAGIC) {
      throw new CorruptDataException(
          isFirst ? "not a .relz container" : "other data follows the end of the container");
    }
    if (signature.length < Frames.SIGNATURE) {
      throw cutShort();
    }
    return Optional.of(new FrameReader(in, signature));
  }

  private FrameReader(InputStream in, byte[] signature) throws IOException {
    this.in = in;
    version = signature[Integer.BYTES] & 0xff;
    if (version < 1 || version > Frames.WITH_MEMBERS) {
      throw new CorruptDataException(
          "the container has format version " + version + "; it is damaged, or needs a newer relz");
    }
    byte[] header = Arrays.copyOf(signature, Frames.SIGNATURE + (version == 1 ? Long.BYTES : 0));
    ByteBuffer.wrap(header).put(Frames.SIGNATURE, read(in, header.length - Frames.SIGNATURE));
    latestChecksum = check(in, 0, header, "the header");
    method = signature[Integer.BYTES + 1];
    if (method != Frames.HYBRID && (method != Frames.PAPER || version > 1)) {
      throw new CorruptDataException(
          "the container uses method " + method + ", which needs a newer relz");
    }
    textLength = version == 1 ? ByteBuffer.wrap(header).getLong(Frames.SIGNATURE) : 0;
    if (textLength < 0) {
      throw new CorruptDataException("the container claims a negative length");
    }
  }

  int version() {
    return version;
  }

  boolean isPaper() {
    return method == Frames.PAPER;
  }

  /** Returns the length of the text, which only version 1 gives in its header. */
  long textLength() {
    return textLength;
  }

  /**
   * Reads the next block of version 1. After the last block, reads the trailer and returns nothing.
   */
  Optional<StreamUnpacker> nextPayload() throws IOException {
    int length = readInt(in);
    if (length == 0) {
      textChecksum = readInt(in);
      return Optional.empty();
    }
    requireLength(length, Frames.MAX_PAYLOAD, ++blocks);
    byte[] payload = read(in, length);
    check(in, blocks, payload, "block " + blocks);
    return Optional.of(new StreamUnpacker(payload));
  }

  /**
   * Reads the head of the next block of version 2 or later. The caller must then call {@link
   * #readBlock}, or skip {@link #storedLength} bytes. After the last block, reads the trailer and
   * returns nothing.
   */
  Optional<Head> nextHead() throws IOException {
    blocks++;
    Head head = version == 2 ? readHeadOfVersion2() : readHead();
    if (head.payloadLength == 0 && head.textLength == 0) {
      textChecksum = head.checksum;
      if (version == Frames.WITH_MEMBERS) {
        readMemberTable(head.sequenceLength);
      }
      return Optional.empty();
    }
    requireLength(head.payloadLength, Frames.MAX_PAYLOAD, blocks);
    requireLength(head.textLength, TextLayout.MOST_TEXT_BYTES, blocks);
    requireLength(head.sequenceLength, head.textLength, blocks);
    return Optional.of(head);
  }

  private Head readHead() throws IOException {
    ByteBuffer fields = ByteBuffer.wrap(read(in, Frames.HEAD_3));
    latestChecksum = Frames.checksum(Frames.seedAfter(latestChecksum), fields.array());
    if (readInt(in) != latestChecksum) {
      throw new CorruptDataException(
          "block "
              + blocks
              + " is damaged: it fails its checksum, or does not belong with the blocks before it");
    }
    return new Head(
        false, blocks, fields.getInt(), fields.getInt(), fields.getInt(), fields.getInt());
  }

  /** In version 2, the header is frame 0, and block b has the frames 2b − 1 and 2b. */
  private Head readHeadOfVersion2() throws IOException {
    ByteBuffer fields = ByteBuffer.wrap(read(in, Frames.HEAD_2));
    check(in, 2 * blocks - 1, fields.array(), "block " + blocks);
    int payloadBytes = fields.getInt();
    int textBytes = fields.getInt();
    // The last field is a block's sequence length, or the trailer's checksum.
    int last = fields.getInt();
    return new Head(true, blocks, payloadBytes, textBytes, last, last);
  }

  private void readMemberTable(int length) throws IOException {
    if (length <= 0 || length > Frames.MAX_PAYLOAD) {
      throw new CorruptDataException("the table of members has an impossible length");
    }
    memberTable = read(in, length);
    check(in, Frames.seedAfter(latestChecksum), memberTable, "the table of members");
  }

  /** Returns the table that follows the trailer, which has been read; empty before version 4. */
  byte[] memberTable() {
    return memberTable;
  }

  /** Returns how many bytes a block has after its head. */
  static long storedLength(Head head) {
    return (long) head.payloadLength + (head.isVersion2 ? Integer.BYTES : 0);
  }

  /** Reads a block from a stream that stands just past its head. */
  static PackedBlock readBlock(InputStream in, Head head) throws IOException {
    byte[] payload = read(in, head.payloadLength);
    if (head.isVersion2) {
      check(in, 2 * head.number, payload, "block " + head.number);
      return PackedBlock.ofVersion2(head.textLength, head.sequenceLength, payload);
    }
    if (Frames.checksum(0, payload) != head.checksum) {
      throw failsChecksum("block " + head.number);
    }
    return new PackedBlock(head.textLength, head.sequenceLength, payload);
  }

  /** Checks the text against the trailer, which has been read. */
  void checkText(boolean lengthAgrees, long checksum) throws CorruptDataException {
    if (!lengthAgrees || (int) checksum != textChecksum) {
      throw new CorruptDataException(
          "the container is damaged: the text fails its checksum or length");
    }
  }

  private static void requireLength(int length, int most, long block) throws CorruptDataException {
    if (length < 0 || length > most) {
      throw new CorruptDataException("block " + block + " is damaged: its length is impossible");
    }
  }

  /** Reads the checksum that follows a frame, and returns it if it is right. */
  private static int check(InputStream in, long frame, byte[] bytes, String name)
      throws IOException {
    int checksum = readInt(in);
    if (checksum != Frames.checksum(frame, bytes)) {
      throw failsChecksum(name);
    }
    return checksum;
  }

  private static CorruptDataException failsChecksum(String name) {
    return new CorruptDataException(name + " is damaged: it fails its checksum");
  }

  private static int readInt(InputStream in) throws IOException {
    return ByteBuffer.wrap(read(in, Integer.BYTES)).getInt();
  }

  /**
   * Reads exactly {@code length} bytes. It allocates as they arrive, so a damaged length wastes no
   * memory.
   */
  private static byte[] read(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw cutShort();
    }
    return bytes;
  }

  static CorruptDataException cutShort() {
    return new CorruptDataException("the container is cut short");
  }
}
