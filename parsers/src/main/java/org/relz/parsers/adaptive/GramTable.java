package org.relz.parsers.adaptive;

import org.relz.parsers.io.Bytes;

/**
 * A hash table from k-grams, of any k up to 32, to the addresses at which the {@link Reference}
 * holds them. A new k-gram replaces the one in its slot, so old entries fade away. An answer may be
 * wrong, and callers check it against the text.
 *
 * <p>An entry has an address in its low {@code addressBits} bits and check bits above them, or is 0
 * if its slot is empty. It is one int. If the budget allows addresses so long that too few check
 * bits would remain, the table is <i>wide</i>: each entry has eight more bits, and every four slots
 * are followed by an int with their four extra bytes.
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
  // fewer check bits than this, that costs more phrases than a wide table's fewer slots do.
  private static final int FEWEST_CHECK_BITS = 4;

  // The table starts with this many address bits, and gains one each time it doubles.
  private static final int FEWEST_ADDRESS_BITS = 20;

  private static final int SMALL_SLOT_BITS = 25;

  private final boolean isWide;
  private final int mostAddressBits;
  private final int mostSlots;
  private int addressBits;

  // The top slotBits bits of a hash are a number n. Its slot is n if that is below 2 * splitSlots.
  // From there on, two numbers share a slot.
  private int slotBits;
  private long splitSlots;
  private int[] cells;

  // For each query of a look-up: its slot in the high 32 bits, and the next bits of its hash in the
  // low 32.
  private final long[] hashes = new long[GramIndexer.BATCH];

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fill the cache.
  private int loaded;

  /** Makes a table that may grow to {@code memory} bytes, for addresses below {@code addresses}. */
  GramTable(long memory, long addresses) {
    mostAddressBits = bitsFor(addresses);
    isWide = mostAddressBits + FEWEST_CHECK_BITS > Integer.SIZE;
    long mostCells = Math.max(64, Math.min(Bytes.MAX_ARRAY, memory / Integer.BYTES));
    mostSlots = (int) (isWide ? mostCells / 5 * 4 : mostCells);
    int steps = Math.min(bitsFor(mostSlots) - 2, mostAddressBits - FEWEST_ADDRESS_BITS);
    addressBits = mostAddressBits - Math.max(0, steps);
    cells = allocate();
  }

  /** Returns how many bits the numbers below {@code limit} need. */
  private static int bitsFor(long limit) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, limit - 1));
  }

  /** Returns empty cells of the size that goes with {@code addressBits}. */
  private int[] allocate() {
    slotBits = bitsFor(mostSlots) - (mostAddressBits - addressBits);
    long slots = Math.min(mostSlots, 1L << slotBits);
    splitSlots = slots - (1L << (slotBits - 1));
    return new int[(int) (isWide ? slots / 4 * 5 : slots)];
  }

  /**
   * Doubles the table, as far as its memory allows, until it has {@code wantedSlots} slots and can
   * hold every address below {@code addresses}. The old cells, which are needed meanwhile, are at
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
    int[] old = cells;
    int oldSlots = 1 << slotBits;
    long addressMask = (1L << addressBits) - 1;
    addressBits += steps;
    cells = allocate();
    for (int slot = 0; slot < oldSlots; slot++) {
      long entry = isWide ? wideEntry(old, slot) : Integer.toUnsignedLong(old[slot]);
      // The top check bits leave the entry, and become the new low bits of its number.
      int to = slotOf((long) slot << steps | entry >>> (entryBits() - steps));
      long moved = (entry & ~addressMask) << steps | (entry & addressMask);
      if (isWide) {
        flipWideEntry(cells, to, moved);
      } else {
        cells[to] = (int) moved;
      }
    }
  }

  private int entryBits() {
    return isWide ? Integer.SIZE + Byte.SIZE : Integer.SIZE;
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
    if (isWide) {
      loadWideSlots(count);
      findOrEnterWide(stride, queries, count, found);
    } else {
      loadSlots(count);
      findOrEnter(stride, queries, count, found);
    }
  }

  private void loadSlots(int count) {
    int[] table = cells;
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += table[(int) (hashes[i] >>> 32)];
    }
    loaded = sum;
  }

  private void findOrEnter(int stride, long[] queries, int count, long[] found) {
    int[] table = cells;
    long checkMask = Integer.toUnsignedLong(-1 << addressBits);
    for (int i = 0; i < count; i++) {
      int slot = (int) (hashes[i] >>> 32);
      long difference = Integer.toUnsignedLong(table[slot]) ^ (hashes[i] & checkMask);
      long address = addressIfCheckAgrees(difference, checkMask);
      table[slot] ^= (int) change(difference, address, queries[i], stride);
      found[i] = address;
    }
  }

  /** Masks stand in for branches that could not be predicted: each is all ones or all zeros. */
  private static long addressIfCheckAgrees(long difference, long checkMask) {
    return difference & (((difference & checkMask) - 1) >> 63);
  }

  /**
   * Returns the bits in which an entry changes. The k-gram is entered if no address was found and
   * its own address is a multiple of the stride.
   *
   * @param difference the entry, XOR the check bits of the k-gram
   */
  private static long change(long difference, long foundAddress, long query, int stride) {
    long own = GramIndexer.address(query);
    return (difference ^ own) & (((foundAddress | (own & (stride - 1))) - 1) >> 63);
  }

  private void loadWideSlots(int count) {
    int[] table = cells;
    int sum = 0;
    for (int i = 0; i < count; i++) {
      // Four times in five, the extra byte lies in the same cache line.
      sum += table[lowCell((int) (hashes[i] >>> 32))];
    }
    loaded = sum;
  }

  private void findOrEnterWide(int stride, long[] queries, int count, long[] found) {
    int[] table = cells;
    long checkMask = (1L << entryBits()) - (1L << addressBits);
    for (int i = 0; i < count; i++) {
      int slot = (int) (hashes[i] >>> 32);
      long difference = wideEntry(table, slot) ^ (hashes[i] << Byte.SIZE & checkMask);
      long address = addressIfCheckAgrees(difference, checkMask);
      flipWideEntry(table, slot, change(difference, address, queries[i], stride));
      found[i] = address;
    }
  }

  private static long wideEntry(int[] table, int slot) {
    int high = (table[highCell(slot)] >>> (slot * Byte.SIZE)) & 0xff;
    return (long) high << Integer.SIZE | Integer.toUnsignedLong(table[lowCell(slot)]);
  }

  private static void flipWideEntry(int[] table, int slot, long bits) {
    table[lowCell(slot)] ^= (int) bits;
    table[highCell(slot)] ^= ((int) (bits >>> Integer.SIZE) & 0xff) << (slot * Byte.SIZE);
  }

  private static int lowCell(int slot) {
    return slot + (slot >>> 2);
  }

  /**
   * A shift of an int counts modulo 32, so a shift by {@code 8 * slot} finds a slot's byte here.
   */
  private static int highCell(int slot) {
    return (slot | 3) + (slot >>> 2) + 1;
  }
}
