package org.relz.parsers.adaptive;

import org.relz.parsers.io.Bytes;

/**
 * A hash table from k-grams, of any k up to 32, to the addresses at which the {@link Reference}
 * holds them. A new k-gram replaces the one in its slot, so old entries fade away. An answer may be
 * wrong, and callers check it against the text.
 *
 * <p>A slot is one int: an address in the low {@code addressBits} bits and check bits above them,
 * or 0 if it is empty. The hash of a k-gram is a fixed-point number, whose integer part is the slot
 * and whose fraction gives the check bits. The table can therefore double without knowing its
 * k-grams. The top check bit of each entry becomes the lowest bit of its slot number, which also
 * frees a bit for the addresses of a reference that has doubled too.
 */
final class GramTable {
  static final int LONGEST_GRAM = 32;

  private static final long[] MULTIPLIERS = {
    Bytes.MIX, 0xc2b2ae3d27d4eb4fL, 0x94d049bb133111ebL, 0xd6e8feb86659fd93L
  };
  private static final int MOST_SLOTS = 1 << 30;

  // The table starts with this many address bits, and gains one each time it doubles.
  private static final int FEWEST_ADDRESS_BITS = 20;

  private final int mostAddressBits;
  private int addressBits;
  private int[] slots;

  // For each query of a look-up: its slot in the high 32 bits, and the fraction in the low 32.
  private final long[] hashes = new long[GramIndexer.BATCH];

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fill the cache.
  private int loaded;

  /** Makes a table that may grow to {@code memory} bytes, for addresses below {@code addresses}. */
  GramTable(long memory, long addresses) {
    mostAddressBits = Long.SIZE - Long.numberOfLeadingZeros(addresses - 1);
    addressBits = Math.min(FEWEST_ADDRESS_BITS, mostAddressBits);
    int mostSlots = (int) Math.min(MOST_SLOTS, memory / Integer.BYTES);
    slots = new int[Math.max(1, mostSlots >>> (mostAddressBits - addressBits))];
  }

  /**
   * Doubles the table, as far as its memory allows, until it has {@code wantedSlots} slots and can
   * hold every address below {@code addresses}.
   */
  void growTo(long wantedSlots, long addresses) {
    int steps = 0;
    while (addressBits + steps < mostAddressBits
        && ((long) slots.length << steps < wantedSlots
            || 1L << (addressBits + steps) < addresses)) {
      steps++;
    }
    if (steps == 0) {
      return;
    }
    int[] larger = new int[slots.length << steps];
    int addressMask = (1 << addressBits) - 1;
    for (int slot = 0; slot < slots.length; slot++) {
      int entry = slots[slot];
      larger[slot << steps | entry >>> -steps] =
          (entry & ~addressMask) << steps | (entry & addressMask);
    }
    slots = larger;
    addressBits += steps;
  }

  /**
   * Looks up the k-gram of each query, and enters it if it is new and its address is a multiple of
   * {@code stride}, a power of two. {@code found[i]} becomes the address that query i found, or 0.
   *
   * <p>The work is three short loops without branches, so that the cache misses of the second all
   * overlap.
   *
   * @param queries made by {@link GramIndexer#query}
   */
  void lookUp(byte[] text, int k, int stride, long[] queries, int count, int[] found) {
    if (k <= 2 * Long.BYTES) {
      hashTwoWords(text, k, queries, count);
    } else {
      hashFourWords(text, k, queries, count);
    }
    loadSlots(count);
    findOrEnter(stride, queries, count, found);
  }

  private void hashTwoWords(byte[] text, int k, long[] queries, int count) {
    long first = multiplier(k, 0);
    long second = multiplier(k, 1);
    long salt = k * MULTIPLIERS[3];
    long size = slots.length;
    for (int i = 0; i < count; i++) {
      int at = GramIndexer.offset(queries[i]);
      long sum = salt + Bytes.word(text, at) * first + Bytes.word(text, at + 8) * second;
      hashes[i] = scale(sum, size);
    }
  }

  private void hashFourWords(byte[] text, int k, long[] queries, int count) {
    long third = multiplier(k, 2);
    long fourth = multiplier(k, 3);
    long salt = k * MULTIPLIERS[3];
    long size = slots.length;
    for (int i = 0; i < count; i++) {
      int at = GramIndexer.offset(queries[i]);
      long head = Bytes.word(text, at) * Bytes.MIX + Long.rotateLeft(Bytes.word(text, at + 8), 29);
      long tail = Bytes.word(text, at + 16) * third + Bytes.word(text, at + 24) * fourth;
      hashes[i] = scale(salt + Long.rotateLeft(head * Bytes.MIX, 32) + tail, size);
    }
  }

  /**
   * Returns a word's multiplier, shifted so that the bytes past the k-gram fall off the product.
   */
  private static long multiplier(int k, int word) {
    int bytes = Math.min(Long.BYTES, k - Long.BYTES * word);
    return bytes <= 0 ? 0 : MULTIPLIERS[word] << (Byte.SIZE * (Long.BYTES - bytes));
  }

  /** Hashes {@code sum} to a number in [0, {@code size}), with 32 bits of fraction. */
  private static long scale(long sum, long size) {
    return Math.multiplyHigh(((sum ^ (sum >>> 32)) * Bytes.MIX) >>> 1, size << 32) << 1;
  }

  private void loadSlots(int count) {
    int[] table = slots;
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += table[(int) (hashes[i] >>> 32)];
    }
    loaded = sum;
  }

  private void findOrEnter(int stride, long[] queries, int count, int[] found) {
    int[] table = slots;
    int checkMask = -1 << addressBits;
    for (int i = 0; i < count; i++) {
      int slot = (int) (hashes[i] >>> 32);
      int check = (int) hashes[i] & checkMask;
      int entry = table[slot];
      // Masks stand in for branches that could not be predicted: each is all ones or all zeros.
      int checkAgrees = ((((entry ^ check) & checkMask) >>> 1) - 1) >> 31;
      int address = (entry ^ check) & checkAgrees;
      int own = GramIndexer.address(queries[i]);
      // The k-gram is entered if none was found and its own address is a multiple of the stride.
      int enters = ((address | (own & (stride - 1))) - 1) >> 31;
      table[slot] = entry ^ ((entry ^ (check | own)) & enters);
      found[i] = address;
    }
  }
}
