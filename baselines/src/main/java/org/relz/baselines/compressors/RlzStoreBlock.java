package org.relz.baselines.compressors;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.relz.codec.CorruptDataException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.SequentialInput;
import org.relz.parsers.io.Streams;
import org.relz.parsers.rlz.ReferenceIndex;

/**
 * A block of {@link RlzStore}: three deflated streams, each after its size in four bytes.
 *
 * <ol>
 *   <li>The length of each phrase, less one, in two bytes.
 *   <li>For each phrase of more than four bytes, its offset in the dictionary, in four bytes.
 *   <li>For each shorter phrase, its bytes themselves.
 * </ol>
 */
final class RlzStoreBlock implements PhraseSink {
  static final int SIZE = 1 << 16;

  // An offset takes four bytes, so a match of up to four bytes is no dearer as literals.
  private static final int LONGEST_LITERAL = Integer.BYTES;

  private final byte[] text;
  private final ByteBuffer lengths;
  private final ByteBuffer offsets;
  private final ByteArrayOutputStream literals = new ByteArrayOutputStream();
  private int position;

  private RlzStoreBlock(byte[] text) {
    this.text = text;
    this.lengths = ByteBuffer.allocate(Character.BYTES * text.length);
    this.offsets = ByteBuffer.allocate(text.length);
  }

  static byte[] encode(byte[] text, ReferenceIndex dictionary) throws IOException {
    RlzStoreBlock block = new RlzStoreBlock(text);
    dictionary.parse(text, block);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    deflate(Arrays.copyOf(block.lengths.array(), block.lengths.position()), out);
    deflate(Arrays.copyOf(block.offsets.array(), block.offsets.position()), out);
    deflate(block.literals.toByteArray(), out);
    return bytes.toByteArray();
  }

  @Override
  public void accept(long source, long length) {
    int size = (int) Math.max(1, length);
    lengths.putChar((char) (size - 1));
    if (size <= LONGEST_LITERAL) {
      literals.write(text, position, size);
    } else {
      offsets.putInt((int) source);
    }
    position += size;
  }

  static byte[] decode(DataInputStream in, int size, byte[] dictionary) throws IOException {
    DataInputStream lengths =
        new DataInputStream(new ByteArrayInputStream(inflate(in, Character.BYTES * size)));
    DataInputStream offsets = new DataInputStream(new ByteArrayInputStream(inflate(in, size)));
    DataInputStream literals = new DataInputStream(new ByteArrayInputStream(inflate(in, size)));
    byte[] text = new byte[size];
    for (int at = 0, length; at < size; at += length) {
      length = lengths.readChar() + 1;
      if (length <= LONGEST_LITERAL) {
        literals.readFully(text, at, length);
      } else {
        System.arraycopy(dictionary, offsets.readInt(), text, at, length);
      }
    }
    return text;
  }

  static void deflate(byte[] bytes, DataOutputStream out) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater();
    try (OutputStream stream = new DeflaterOutputStream(packed, deflater)) {
      Streams.write(stream, bytes, 0, bytes.length);
    } finally {
      deflater.end();
    }
    out.writeInt(packed.size());
    packed.writeTo(out);
  }

  static byte[] inflate(DataInputStream in, int limit) throws IOException {
    try (InputStream stream =
        new InflaterInputStream(new ByteArrayInputStream(in.readNBytes(in.readInt())))) {
      byte[] bytes = SequentialInput.borrowing(stream).readNBytes(limit);
      if (stream.read() >= 0) {
        throw new CorruptDataException("an RLZ-store stream is longer than its text allows");
      }
      return bytes;
    }
  }
}
