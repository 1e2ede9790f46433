package org.relz.experiments.measure;

import java.util.Arrays;
import java.util.zip.CRC32C;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.Verifier;

/**
 * Compares copies with their sources in a text that is too long to stay in the page cache. Reading
 * each far source when its copy comes would take a seek for every phrase. So only a checksum of
 * such a copy is kept, and a whole batch of sources is then read in one sweep over the text.
 */
final class FarCopies implements Verifier.Comparison {
  // A key has the block of the source in its high bits, and the copy's index in the batch below.
  private static final int INDEX_BITS = 22;
  private static final int BLOCK_BITS = 16;

  /** The most copies that a batch can have. */
  static final int LARGEST_BATCH = 1 << INDEX_BITS;

  private final RandomAccessText text;
  private final long farDistance;
  private final long[] keys;
  private final long[] sources;
  private final long[] lengths;
  private final int[] checksums;
  private final byte[] buffer = new byte[1 << 16];
  private final CRC32C crc = new CRC32C();
  private int size;

  /** A source is far if it starts at least {@code farDistance} bytes before its copy. */
  FarCopies(RandomAccessText text, long farDistance, int batchSize) {
    this.text = text;
    this.farDistance = farDistance;
    keys = new long[batchSize];
    sources = new long[batchSize];
    lengths = new long[batchSize];
    checksums = new int[batchSize];
  }

  /** Accepts a far copy for now. If it is wrong, a later call or {@link #checkBatch} throws. */
  @Override
  public boolean isEqual(long source, long start, long length) throws InvalidPhrasesException {
    if (start - source < farDistance) {
      return text.matchLength(source, start, length) == length;
    }
    if (size == keys.length) {
      checkBatch();
    }
    keys[size] = (source >>> BLOCK_BITS << INDEX_BITS) | size;
    sources[size] = source;
    lengths[size] = length;
    checksums[size++] = checksum(start, length);
    return true;
  }

  /** Checks the far copies that are waiting. */
  void checkBatch() throws InvalidPhrasesException {
    Arrays.sort(keys, 0, size);
    for (int i = 0; i < size; i++) {
      int copy = (int) keys[i] & (LARGEST_BATCH - 1);
      if (checksum(sources[copy], lengths[copy]) != checksums[copy]) {
        throw new InvalidPhrasesException(
            "the phrase (%s, %s) differs from the text".formatted(sources[copy], lengths[copy]));
      }
    }
    size = 0;
  }

  private int checksum(long from, long length) {
    crc.reset();
    for (long done = 0; done < length; done += buffer.length) {
      int count = (int) Math.min(buffer.length, length - done);
      text.copy(from + done, buffer, 0, count);
      crc.update(buffer, 0, count);
    }
    return (int) crc.getValue();
  }
}
