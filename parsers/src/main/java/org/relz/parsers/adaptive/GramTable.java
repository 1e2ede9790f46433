package org.relz.parsers.adaptive;

import org.relz.parsers.io.Bytes;

/**
 * A hash table from k-grams, of any k up to 32, to the addresses at which the {@link Reference}
 * holds them. A new k-gram replaces the one in its slot, so old entries fade away. An answer may be
 * wrong, and callers check it against the text.
 *
 * <p>An entry has an address in its low {@code addressBits} bits and check bits above them, or is 0
 * if its slot is empty. It has four bytes, or five if the budget allows addresses so long that too
 * few check bits would remain. Entries are read and written within whole words.
 *
 * <p>The top bits of a hash choose the slot, and the next ones are the check bits. The table can
 * therefore double without knowing its k-grams. The top check bit of each entry becomes the lowest
 * bit of its slot number, which also frees a bit for the addresses of a reference that has doubled
 * too. In the last step only as many slots are split as the budget allows. So the sizes before it
 * are the same for all budgets.
 */
final class GramTable {
  static final int LONGEST_GRAM = 32;

  // A k-gram that is mistaken for a known one is not entered, and gets a useless candidate. With
  // fewer check bits than this, that costs more phrases than having fewer slots of five bytes.
  private static final int FEWEST_CHECK_BITS = 4;

  // The table starts with this many address bits, and gains one each time it doubles.
  private static final int FEWEST_ADDRESS_BITS = 20;

  private static final int SMALL_SLOT_BITS = 21;

  private final int entryBytes;
  private final int mostAddressBits;
  private final int mostSlots;
  private int addressBits;

  // The top slotBits bits of a hash are a number n. Its slot is n if that is below 2 * splitSlots.
  // From there on, two numbers share a slot.
  private int slotBits;
  private long splitSlots;
  private byte[] entries;

  // For each query of a look-up: its slot in the high 32 bits, and the next bits of its hash in the
  // low 32.
  private final long[] hashes = new long[GramIndexer.BATCH];

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fill the cache.
  private long loaded;

  /** Makes a table that may grow to {@code memory} bytes, for addresses below {@code addresses}. */
  GramTable(long memory, long addresses) {
    mostAddressBits = bitsFor(addresses);
    entryBytes = mostAddressBits + FEWEST_CHECK_BITS > Integer.SIZE ? 5 : 4;
    mostSlots = (int) Math.max(64, Math.min(Bytes.MAX_ARRAY - Long.BYTES, memory) / entryBytes);
    int steps = Math.min(bitsFor(mostSlots) - 2, mostAddressBits - FEWEST_ADDRESS_BITS);
    addressBits = mostAddressBits - Math.max(0, steps);
    entries = allocate();
  }

  /** Returns how many bits the numbers below {@code limit} need. */
  private static int bitsFor(long limit) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, limit - 1));
  }

  /** Returns empty entries of the size that goes with {@code addressBits}. */
  private byte[] allocate() {
    slotBits = bitsFor(mostSlots) - (mostAddressBits - addressBits);
    long slots = Math.min(mostSlots, 1L << slotBits);
    splitSlots = slots - (1L << (slotBits - 1));
    return new byte[(int) slots * entryBytes + Long.BYTES];
  }

  /**
   * Doubles the table, as far as its memory allows, until it has {@code wantedSlots} slots and can
   * hold every address below {@code addresses}. The old entries, which are needed meanwhile, are at
   * most half as many as the table may have.
   */
  void growTo(long wantedSlots, long addresses) {
    int steps = Math.max(bitsFor(wantedSlots) - slotBits, bitsFor(addresses) - addressBits);
    if (steps <= 0 || addressBits == mostAddressBits) {
      return;
    }
    // Moving the entries takes time, so the table grows at least fourfold while it is small. The
    // size before the last is skipped: it may be nearly as large as the last.
    steps = Math.max(steps, slotBits < SMALL_SLOT_BITS ? 2 : 1);
    steps = addressBits + steps + 1 >= mostAddressBits ? mostAddressBits - addressBits : steps;
    byte[] old = entries;
    int oldSlots = 1 << slotBits;
    int entryBits = Byte.SIZE * entryBytes;
    long entryMask = (1L << entryBits) - 1;
    long addressMask = (1L << addressBits) - 1;
    addressBits += steps;
    entries = allocate();
    for (int slot = 0; slot < oldSlots; slot++) {
      long entry = Bytes.word(old, slot * entryBytes) & entryMask;
      // The top check bits leave the entry, and become the new low bits of its number.
      int to = slotOf((long) slot << steps | entry >>> (entryBits - steps));
      long moved = (entry & ~addressMask) << steps | (entry & addressMask);
      // The slots are filled in rising order, so the rest of the word is still empty.
      Bytes.setWord(entries, to * entryBytes, moved & entryMask);
    }
  }

  private int slotOf(long number) {
    return (int) Math.min(number, (number >>> 1) + splitSlots);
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
  void lookUp(byte[] text, int k, int stride, long[] queries, int count, long[] found) {
    new GramHashes(k, slotBits, splitSlots).hash(text, queries, count, hashes);
    loadSlots(count);
    findOrEnter(stride, queries, count, found);
  }

  private void loadSlots(int count) {
    byte[] table = entries;
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += Bytes.word(table, (int) (hashes[i] >>> 32) * entryBytes);
    }
    loaded = sum;
  }

  /** Masks stand in for branches that could not be predicted: each is all ones or all zeros. */
  private void findOrEnter(int stride, long[] queries, int count, long[] found) {
    byte[] table = entries;
    int extraBits = Byte.SIZE * entryBytes - Integer.SIZE;
    long entryMask = (1L << (Integer.SIZE + extraBits)) - 1;
    long checkMask = entryMask & (-1L << addressBits);
    for (int i = 0; i < count; i++) {
      int at = (int) (hashes[i] >>> 32) * entryBytes;
      long word = Bytes.word(table, at);
      // If the check bits agree they cancel, and the address remains.
      long difference = (word & entryMask) ^ (hashes[i] << extraBits & checkMask);
      long address = difference & (((difference & checkMask) - 1) >> 63);
      long own = GramIndexer.address(queries[i]);
      long enters = ((address | (own & (stride - 1))) - 1) >> 63;
      Bytes.setWord(table, at, word ^ ((difference ^ own) & enters));
      found[i] = address;
    }
  }
}
