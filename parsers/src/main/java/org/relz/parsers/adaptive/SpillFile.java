package org.relz.parsers.adaptive;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.TempFile;

/**
 * The spilled text, in two temporary files that are made when the first block arrives.
 *
 * <p>The <i>data file</i> has a record for each block: the bytes that the block stores itself, and
 * then a {@link PieceList} for each <i>segment</i>, or eighth, of the block. Each piece gives an
 * offset in the data file, in that record or in an earlier one, so reading never follows a chain of
 * copies. The <i>directory</i> says where each segment's list lies. Neither takes memory that grows
 * with the text.
 */
final class SpillFile implements Closeable {
  /** The most pieces that a block may have. */
  static final int MOST_PIECES = 1 << 13;

  // A read at a new place has to decode a whole list, which is why a block has several.
  private static final int SEGMENTS = 8;

  // An entry of the directory is three words: the start of the record, and the start and the length
  // of its list.
  private static final int ENTRY_BYTES = 3 * Long.BYTES;

  private static final int CACHED_LISTS = 32 * SEGMENTS;

  // A cached list lives long enough to be costly as garbage, so it is reused unless it is large.
  private static final int LARGEST_REUSED_LIST = 1 << 14;

  // Pieces that lie less than GAP bytes apart in the file are fetched by one read.
  private static final int GAP = 1 << 12;

  // The buffer has room for the lists of a block, and for the text of a segment.
  private static final int BUFFER = 1 << 17;
  private static final int PIECE_BITS = 14;

  private final Path tempDirectory;
  private final int blockBits;
  private final int segmentBits;
  private @Nullable TempFile data;
  private @Nullable TempFile directory;

  // The file has the text [start, end). No piece may have the address 0, so the data file begins
  // with one unused byte.
  private long start;
  private long end;
  private long dataBytes = 1;

  // The list of segment s, if it is cached, is lists[s % CACHED_LISTS].
  private final @Nullable PieceList[] lists = new PieceList[CACHED_LISTS];
  private final byte[] entries = new byte[SEGMENTS * ENTRY_BYTES];
  private final PieceCoder coder = new PieceCoder();
  private byte[] buffer = new byte[0];

  // The pieces of one read: each has its address in the high bits, and its index in the low ones.
  private long[] wanted = new long[0];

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

  /** Appends the record of the next block, which stores {@code bytes[0, count)} itself. */
  void append(PieceList pieces, byte[] bytes, int count) throws IOException {
    if (data == null) {
      data = new TempFile(tempDirectory);
      data.write(0);
      directory = new TempFile(tempDirectory);
      buffer = new byte[BUFFER];
      wanted = new long[MOST_PIECES];
      start = pieces.start;
    }
    int segments = 0;
    int listsEnd = 0;
    for (int from = 0; from < pieces.length(); from += 1 << segmentBits, segments++) {
      int to = Math.min(pieces.length(), from + (1 << segmentBits));
      int listStart = listsEnd;
      listsEnd = coder.encode(pieces, from, to, dataBytes, buffer, listStart);
      Bytes.setWord(entries, segments * ENTRY_BYTES, dataBytes);
      Bytes.setWord(entries, segments * ENTRY_BYTES + Long.BYTES, dataBytes + count + listStart);
      Bytes.setWord(entries, segments * ENTRY_BYTES + 2 * Long.BYTES, listsEnd - listStart);
    }
    data.write(bytes, 0, count);
    data.write(buffer, 0, listsEnd);
    requireNonNull(directory).write(entries, 0, segments * ENTRY_BYTES);
    dataBytes += count + listsEnd;
    end = pieces.end();
  }

  /**
   * Returns the list of the segment that holds a position, which the file must have. It is valid
   * until the next call.
   */
  PieceList listAt(long position) throws IOException {
    PieceList list = lists[slotOf(position)];
    if (list == null || (list.start ^ position) >>> segmentBits != 0) {
      long number = (position - start) >>> segmentBits;
      requireNonNull(directory).read(number * ENTRY_BYTES, entries, 0, ENTRY_BYTES);
      int listBytes = (int) Bytes.word(entries, 2 * Long.BYTES);
      requireNonNull(data).read(Bytes.word(entries, Long.BYTES), buffer, 0, listBytes);
      if (list == null || list.memory() > LARGEST_REUSED_LIST) {
        list = new PieceList(0, 1 << segmentBits);
      }
      list.restart(position >>> segmentBits << segmentBits);
      coder.decode(buffer, listBytes, Bytes.word(entries, 0), list);
      lists[slotOf(position)] = list;
    }
    return list;
  }

  /**
   * Reads the text at the offsets {@code [from, to)} of a segment to the start of an array, and
   * returns how many reads of the file that took.
   */
  int read(PieceList list, int from, int to, byte[] into) throws IOException {
    int count = 0;
    for (int piece = list.find(from); list.from(piece) < to; piece++) {
      wanted[count++] = addressOf(list, piece, from) << PIECE_BITS | piece;
    }
    Arrays.sort(wanted, 0, count);
    int reads = 0;
    for (int first = 0, last = 0; first < count; reads++) {
      long low = wanted[first] >>> PIECE_BITS;
      long high = low;
      for (; last < count; last++) {
        long address = wanted[last] >>> PIECE_BITS;
        long pieceEnd = addressOf(list, pieceOf(wanted[last]), to);
        if (last > first && (address - high > GAP || pieceEnd - low > BUFFER)) {
          break;
        }
        high = Math.max(high, pieceEnd);
      }
      requireNonNull(data).read(low, buffer, 0, (int) (high - low));
      for (; first < last; first++) {
        int piece = pieceOf(wanted[first]);
        int offset = Math.max(from, list.from(piece));
        int length = Math.min(to, list.from(piece + 1)) - offset;
        System.arraycopy(
            buffer, (int) ((wanted[first] >>> PIECE_BITS) - low), into, offset - from, length);
      }
    }
    return reads;
  }

  private static int pieceOf(long wantedPiece) {
    return (int) wantedPiece & ((1 << PIECE_BITS) - 1);
  }

  /** Returns the address for an offset of the segment, or for the nearer end of the piece. */
  private static long addressOf(PieceList list, int piece, int offset) {
    return list.address(piece)
        + Math.max(0, Math.min(list.length(piece), offset - list.from(piece)));
  }

  private int slotOf(long position) {
    return (int) (position >>> segmentBits) & (CACHED_LISTS - 1);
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
}
