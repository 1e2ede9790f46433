package org.relz.parsers.adaptive.history;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.TempFile;
import org.relz.parsers.io.Varints;

/**
 * The spilled text, in two temporary files that are made when the first block arrives.
 *
 * <p>The <i>data file</i> has a record for each block: the bytes that the block stores itself, and
 * then a {@link PieceList} for each <i>segment</i>, or eighth, of the block. Each piece gives an
 * offset in the data file, in that record or before it, so reading never follows a chain of copies.
 * The <i>directory</i> says where each segment's list lies. Neither takes memory that grows with
 * the text.
 *
 * <p>One thread may append while others read, each through a {@link SpillReader} of its own.
 */
final class SpillFile implements Closeable {
  /** The most pieces that a block may have. */
  static final int MOST_PIECES = 1 << 13;

  // A read at a new place has to decode a whole list, which is why a block has several.
  private static final int SEGMENTS = 8;

  // An entry of the directory is three words: the start of the record, and the start and the length
  // of its list.
  private static final int ENTRY_BYTES = 3 * Long.BYTES;

  /** This many bytes have room for the lists of a block, and for the text of a segment. */
  static final int BUFFER = 1 << 17;

  final int segmentBits;
  private final Path tempDirectory;
  private final int blockBits;
  private @Nullable TempFile data;
  private @Nullable TempFile directory;

  // The file has the text [start, end). No piece may have the address 0, so the data file begins
  // with one unused byte.
  private long start;
  private long end;
  private long appendedEnd;
  private long dataBytes = 1;

  private final byte[] entries = new byte[SEGMENTS * ENTRY_BYTES];
  private byte[] buffer = new byte[0];

  SpillFile(Path tempDirectory, int blockBits) {
    this.tempDirectory = tempDirectory;
    this.blockBits = blockBits;
    this.segmentBits = Math.max(0, blockBits - Integer.numberOfTrailingZeros(SEGMENTS));
  }

  int blockSize() {
    return 1 << blockBits;
  }

  boolean has(long position) {
    return position >= start && position < end;
  }

  /** Returns the size of the two files together. */
  long bytesOnDisk() throws IOException {
    return data == null ? 0 : data.channel().size() + requireNonNull(directory).channel().size();
  }

  /** Returns the address that the first of the next block's own bytes will get. */
  long nextAddress() {
    return dataBytes;
  }

  private TempFile open() throws IOException {
    if (data == null) {
      data = new TempFile(tempDirectory);
      data.write(0);
      directory = new TempFile(tempDirectory);
      buffer = new byte[BUFFER];
    }
    return data;
  }

  /** Appends bytes that belong to no record, for the pieces of later blocks to point to. */
  void appendBytes(byte[] bytes) throws IOException {
    open().write(bytes, 0, bytes.length);
    dataBytes += bytes.length;
  }

  /** Appends the record of the next block, which stores {@code bytes[0, count)} itself. */
  void append(PieceList pieces, byte[] bytes, int count) throws IOException {
    TempFile records = open();
    if (appendedEnd == 0) {
      start = pieces.start;
    }
    int segments = 0;
    int listsEnd = 0;
    for (int from = 0; from < pieces.length(); from += 1 << segmentBits, segments++) {
      int to = Math.min(pieces.length(), from + (1 << segmentBits));
      int listStart = listsEnd;
      listsEnd = encode(pieces, from, to, dataBytes, buffer, listStart);
      Bytes.setWord(entries, segments * ENTRY_BYTES, dataBytes);
      Bytes.setWord(entries, segments * ENTRY_BYTES + Long.BYTES, dataBytes + count + listStart);
      Bytes.setWord(entries, segments * ENTRY_BYTES + 2 * Long.BYTES, listsEnd - listStart);
    }
    records.write(bytes, 0, count);
    records.write(buffer, 0, listsEnd);
    requireNonNull(directory).write(entries, 0, segments * ENTRY_BYTES);
    dataBytes += count + listsEnd;
    appendedEnd = pieces.end();
  }

  /** Makes the blocks that have been appended readable. No other thread may use the file now. */
  void publish() {
    end = appendedEnd;
  }

  /**
   * Adds to a list the pieces that spell the text from a position on, for {@code length} bytes or
   * to the end of its segment. The file must have that text. The buffer has {@link #BUFFER} bytes.
   */
  void readPieces(long position, int length, PieceList list, byte[] scratch) throws IOException {
    long number = (position - start) >>> segmentBits;
    int from = (int) position & ((1 << segmentBits) - 1);
    requireNonNull(directory).read(number * ENTRY_BYTES, scratch, 0, ENTRY_BYTES);
    long record = Bytes.word(scratch, 0);
    int listBytes = (int) Bytes.word(scratch, 2 * Long.BYTES);
    read(Bytes.word(scratch, Long.BYTES), scratch, listBytes);
    decode(scratch, listBytes, record, from, from + length, list);
  }

  void read(long address, byte[] into, int count) throws IOException {
    requireNonNull(data).read(address, into, 0, count);
  }

  @Override
  public void close() throws IOException {
    try {
      if (data != null) {
        data.close();
      }
    } finally {
      if (directory != null) {
        directory.close();
      }
    }
  }

  /**
   * Writes the pieces that spell the offsets {@code [from, to)} of a block, from the index {@code
   * start} on, and returns the index after them.
   *
   * <p>A piece is two {@link Varints}. The first is twice its length, plus 1 if its bytes lie in
   * the block's own record. The second is how far its address lies from the end of the previous
   * piece of the same kind, as a zigzag number. A substitution thus takes about five bytes, and no
   * piece takes more than ten.
   *
   * @param record the address at which the block's record starts
   */
  private static int encode(
      PieceList pieces, int from, int to, long record, byte[] out, int start) {
    Varints numbers = new Varints(out, start);
    long[] expected = {0, record};
    for (int piece = pieces.find(from), offset = from; offset < to; piece++) {
      long address = pieces.address(piece) + offset - pieces.from(piece);
      int length = Math.min(to, pieces.from(piece + 1)) - offset;
      int own = address >= record ? 1 : 0;
      long jump = address - expected[own];
      numbers.put(2L * length + own);
      numbers.put((jump << 1) ^ (jump >> 63));
      expected[own] = address + length;
      offset += length;
    }
    return numbers.position();
  }

  /**
   * Reads the pieces that {@code in[0, count)} has, and adds to a list what they spell of the
   * offsets {@code [from, to)} of their segment.
   */
  private static void decode(
      byte[] in, int count, long record, int from, int to, PieceList pieces) {
    long[] expected = {0, record};
    Varints numbers = new Varints(in, 0);
    for (int offset = 0; numbers.position() < count && offset < to; ) {
      int lengthAndKind = (int) numbers.next(Integer.SIZE - 1);
      long zigzag = numbers.next(Long.SIZE - 1);
      long address = expected[lengthAndKind & 1] + ((zigzag >>> 1) ^ -(zigzag & 1));
      int end = offset + (lengthAndKind >>> 1);
      if (end > from) {
        int start = Math.max(from, offset);
        pieces.addDirect(address + start - offset, Math.min(to, end) - start);
      }
      expected[lengthAndKind & 1] = address + end - offset;
      offset = end;
    }
  }
}
