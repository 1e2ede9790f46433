package org.relz.codec.container;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.relz.codec.blocks.PackedBlock;
import org.relz.parsers.io.Streams;

/** Writes the header, the blocks and the trailer of a container. */
final class FrameWriter {
  private final DataOutputStream out;
  private final byte[] header;
  private long frames;
  private int latestChecksum;

  private FrameWriter(OutputStream out, byte[] header) {
    this.out = new DataOutputStream(out);
    this.header = header;
  }

  static FrameWriter paper(OutputStream out, long textLength) {
    byte[] header = header(1, Frames.PAPER, Long.BYTES);
    ByteBuffer.wrap(header).putLong(Frames.SIGNATURE, textLength);
    return new FrameWriter(out, header);
  }

  static FrameWriter hybrid(OutputStream out, int version) {
    return new FrameWriter(out, header(version, Frames.HYBRID, 0));
  }

  /** Returns the signature, followed by room for {@code more} bytes. */
  private static byte[] header(int version, byte method, int more) {
    return ByteBuffer.allocate(Frames.SIGNATURE + more)
        .putInt(Frames.MAGIC)
        .put((byte) version)
        .put(method)
        .array();
  }

  /** Writes a block of version 1. */
  void writePayload(byte[] payload) throws IOException {
    writeHeaderIfDue();
    out.writeInt(payload.length);
    writeChecked(payload, frames);
  }

  /** Writes a block of version 3 or 4. */
  void writeBlock(PackedBlock block) throws IOException {
    byte[] payload = block.payload();
    writeHead(
        payload.length, block.textLength(), block.sequenceLength(), Frames.checksum(0, payload));
    Streams.write(out, payload, 0, payload.length);
  }

  void finishVersion1(int textChecksum) throws IOException {
    writeHeaderIfDue();
    out.writeInt(0);
    out.writeInt(textChecksum);
    out.flush();
  }

  /** Ends a container of version 4 with its table of members, or one of version 3 with none. */
  void finish(int textChecksum, byte[] memberTable) throws IOException {
    writeHead(0, 0, memberTable.length, textChecksum);
    if (memberTable.length > 0) {
      writeChecked(memberTable, Frames.seedAfter(latestChecksum));
    }
    out.flush();
  }

  private void writeHead(int first, int second, int third, int fourth) throws IOException {
    writeHeaderIfDue();
    ByteBuffer head = ByteBuffer.allocate(Frames.HEAD_3);
    head.putInt(first).putInt(second).putInt(third).putInt(fourth);
    writeChecked(head.array(), Frames.seedAfter(latestChecksum));
  }

  /** The header waits for the first block, so that an input that fails early leaves no bytes. */
  private void writeHeaderIfDue() throws IOException {
    if (frames == 0) {
      writeChecked(header, 0);
    }
  }

  private void writeChecked(byte[] bytes, long seed) throws IOException {
    Streams.write(out, bytes, 0, bytes.length);
    latestChecksum = Frames.checksum(seed, bytes);
    out.writeInt(latestChecksum);
    frames++;
  }
}
