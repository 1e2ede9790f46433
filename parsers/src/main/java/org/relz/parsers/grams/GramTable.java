package org.relz.parsers.grams;

import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;

/**
 * A hash table from k-grams, of any lengths, to the <i>addresses</i> at which they occur. What an
 * address means is up to the caller; 0 means none. A new k-gram replaces the one in its slot, so
 * old entries fade away. An answer may be wrong, and callers check it against the text.
 *
 * <p>An entry has an address in its low bits and check bits above them, or is 0 if its slot is
 * empty. It has as few bytes as that allows. Entries are read and written within whole words.
 *
 * <p>A hash, read as a fraction between 0 and 1, is multiplied by the number of slots. The whole
 * part of the product is the slot, and the top bits of the rest are the check bits. The table can
 * therefore double without knowing its k-grams. The top check bit of each entry becomes the lowest
 * bit of its slot number. So a table that may still grow has longer entries.
 */
public final class GramTable {
  // A k-gram that is mistaken for a known one is not entered, and gets a useless candidate. With
  // fewer check bits than this, that costs more phrases than having fewer slots of one more byte.
  private static final int FEWEST_CHECK_BITS = 4;

  // The top 64 - MOST_SLOT_BITS bits of a hash are used, so that the product fits in a long.
  private static final int MOST_SLOT_BITS = 28;
  private static final int FEWEST_SLOT_BITS = 3;

  // A table that grows starts with 2^FIRST_SLOT_BITS slots, or up to four times as many. Moving the
  // entries takes time, so it grows fourfold while it has fewer than SMALL_SLOTS.
  private static final int FIRST_SLOT_BITS = 13;
  private static final int SMALL_SLOTS = 1 << 21;

  // This many unused slots follow each part, so that the word of an entry stays within its part.
  private static final int GAP = Long.BYTES;
  // The multipliers of the middle and the last word of a k-gram.
  private static final long MIDDLE = 0xc2b2ae3d27d4eb4fL;
  private static final long LAST = 0x94d049bb133111ebL;

  private final int addressBits;

  // The slots of one part, and how many more times they may double.
  private int slots;
  private int doublings;

  // The check bits are the top bits of an entry. Any bits between them and the address are 0.
  private int checkBits;
  private int entryBytes;
  private byte[] entries;

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fill the cache.
  private long loaded;

  private GramTable(int parts, long memory, long addresses, boolean grows) {
    addressBits = bitsFor(addresses);
    long partBytes = Math.min(Bytes.MAX_ARRAY / parts - GAP * Long.BYTES, memory / parts);
    long affordable = Math.min(1 << MOST_SLOT_BITS, partBytes / entryBytes(addresses));
    int mostSlots = (int) Math.max(1 << FEWEST_SLOT_BITS, affordable);
    doublings = grows ? Math.max(0, bitsFor(mostSlots) - 1 - FIRST_SLOT_BITS) & -2 : 0;
    slots = mostSlots >>> doublings;
    entryBytes = entryBytes(addressBits, doublings);
    checkBits = Byte.SIZE * entryBytes - addressBits;
    entries = new byte[parts * (slots + GAP) * entryBytes];
  }

  /**
   * Makes a table of {@code memory} bytes, for addresses below {@code addresses}. Threads may enter
   * k-grams side by side if they keep to different parts.
   */
  public static GramTable inParts(int parts, long memory, long addresses) {
    return new GramTable(parts, memory, addresses, false);
  }

  /** Makes a small table of one part, which {@link #growTo} can grow to {@code memory} bytes. */
  public static GramTable growing(long memory, long addresses) {
    return new GramTable(1, memory, addresses, true);
  }

  /** Returns the size of an entry in a full-grown table for addresses below {@code addresses}. */
  public static int entryBytes(long addresses) {
    return entryBytes(bitsFor(addresses), 0);
  }

  private static int entryBytes(int addressBits, int doublings) {
    return (addressBits + FEWEST_CHECK_BITS + doublings + Byte.SIZE - 1) / Byte.SIZE;
  }

  /** Returns how many bits the numbers below {@code limit} need. */
  private static int bitsFor(long limit) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, limit - 1));
  }

  /**
   * Doubles the table, as far as its memory allows, until it has {@code wantedSlots} slots. The old
   * entries, which are needed meanwhile, are at most half as many as the table may have.
   */
  public void growTo(long wantedSlots) {
    if (wantedSlots > slots && doublings > 0) {
      int steps = Math.max(bitsFor((wantedSlots - 1) / slots + 1), slots < SMALL_SLOTS ? 2 : 1);
      grow(Math.min(doublings, steps));
    }
  }

  /** Keeps the table at its present size for good, and returns how many bytes that saves. */
  public long stopGrowing() {
    long most = ((long) slots << doublings) * entryBytes(addressBits, 0);
    doublings = 0;
    return Math.max(0, most - (long) slots * entryBytes);
  }

  private void grow(int steps) {
    byte[] old = entries;
    int oldSlots = slots;
    int oldBytes = entryBytes;
    slots <<= steps;
    doublings -= steps;
    entryBytes = entryBytes(addressBits, doublings);
    checkBits = Math.min(checkBits - steps, Byte.SIZE * entryBytes - addressBits);
    entries = new byte[(slots + GAP) * entryBytes];
    moveEntries(old, oldSlots, oldBytes, steps);
  }

  private void moveEntries(byte[] old, int oldSlots, int oldBytes, int steps) {
    byte[] table = entries;
    int size = entryBytes;
    int oldUnused = Long.SIZE - Byte.SIZE * oldBytes;
    int unused = unusedBits();
    long addressMask = (1L << addressBits) - 1;
    long checkMask = checkMask();
    for (int slot = 0; slot < oldSlots; slot++) {
      long entry = Bytes.word(old, slot * oldBytes);
      // The top check bits leave the entry, and become the new low bits of its slot.
      long checks = entry << oldUnused;
      int to = slot << steps | (int) (checks >>> -steps);
      // The slots are filled in rising order, so the rest of the word is still empty.
      Bytes.setWord(
          table, to * size, (checks << steps >>> unused & checkMask) | (entry & addressMask));
    }
  }

  /** Returns how many bits of a word lie above its entry. */
  private int unusedBits() {
    return Long.SIZE - Byte.SIZE * entryBytes;
  }

  private long checkMask() {
    return -1L << -checkBits >>> unusedBits();
  }

  /**
   * Hashes a k-gram. The hash is made of the first, the middle and the last word of the k-gram, so
   * it covers every byte if k is at most 24. Longer k-grams that differ only between those words
   * get one hash, which is rare: texts that differ somewhere mostly go on differing.
   *
   * <p>Hashing reads k bytes, but at least eight.
   */
  public static long hash(byte[] text, int at, int k) {
    long sum = Bytes.word(text, at) * firstMultiplier(k);
    sum += k > 8 ? Bytes.word(text, at + k - 8) * LAST : 0;
    sum += k > 16 ? Bytes.word(text, at + k / 2 - 4) * MIDDLE : 0;
    return mix(sum, k);
  }

  public static long hash(RandomAccessText text, long at, int k) {
    long sum = text.word(at) * firstMultiplier(k);
    sum += k > 8 ? text.word(at + k - 8) * LAST : 0;
    sum += k > 16 ? text.word(at + k / 2 - 4) * MIDDLE : 0;
    return mix(sum, k);
  }

  /** For a k below 8, the multiplier is shifted so that the bytes past the k-gram fall off. */
  private static long firstMultiplier(int k) {
    return Bytes.MIX << (Byte.SIZE * Math.max(0, Long.BYTES - k));
  }

  private static long mix(long sum, int k) {
    return ((sum ^ (sum >>> 32)) + k) * Bytes.MIX;
  }

  /**
   * Returns the <i>key</i> for a {@link #hash}, which is valid until the table grows. Its low 32
   * bits are the index of its entry's first byte, and its top bits are the check bits.
   */
  public long key(long hash) {
    long product = ((hash >>> MOST_SLOT_BITS) * slots) >>> (Integer.SIZE - MOST_SLOT_BITS);
    return product << Integer.SIZE | (product >>> Integer.SIZE) * entryBytes;
  }

  /** Returns the key for a hash within one of several parts. */
  public long key(long hash, int part) {
    return key(hash) + (long) part * (slots + GAP) * entryBytes;
  }

  /** Looks up a batch of keys. {@code addresses[i]} becomes the address of key i, or 0. */
  public void find(long[] keys, long[] addresses, int count) {
    for (int i = 0; i < count; i++) {
      addresses[i] = Bytes.word(entries, (int) keys[i]);
    }
    int unused = unusedBits();
    long checkMask = checkMask();
    for (int i = 0; i < count; i++) {
      addresses[i] = addressIn(difference(addresses[i], keys[i], unused, checkMask), checkMask);
    }
  }

  /**
   * Looks up a batch of keys, in order. If key i is known, {@code addresses[i]} becomes its
   * address. Otherwise the key is entered with {@code addresses[i]}, which then becomes 0.
   *
   * <p>The work is two short loops without branches, so that the cache misses of the first all
   * overlap.
   */
  public void findOrEnter(long[] keys, long[] addresses, int count) {
    loadSlots(keys, count);
    exchange(keys, addresses, count);
  }

  private void loadSlots(long[] keys, int count) {
    byte[] table = entries;
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += Bytes.word(table, (int) keys[i]);
    }
    loaded = sum;
  }

  /** Masks stand in for branches that could not be predicted: each is all ones or all zeros. */
  private void exchange(long[] keys, long[] addresses, int count) {
    byte[] table = entries;
    int unused = unusedBits();
    long checkMask = checkMask();
    for (int i = 0; i < count; i++) {
      long key = keys[i];
      int at = (int) key;
      long word = Bytes.word(table, at);
      long difference = difference(word, key, unused, checkMask);
      long address = addressIn(difference, checkMask);
      long enters = (address - 1) >> 63;
      Bytes.setWord(table, at, word ^ ((difference ^ addresses[i]) & enters));
      addresses[i] = address;
    }
  }

  /** Returns the XOR of the entry in a word and the check bits of a key. */
  private static long difference(long word, long key, int unusedBits, long checkMask) {
    return (word & -1L >>> unusedBits) ^ (key >>> unusedBits & checkMask);
  }

  /** If the check bits agree they have cancelled, and the address remains. Otherwise returns 0. */
  private static long addressIn(long difference, long checkMask) {
    return difference & (((difference & checkMask) - 1) >> 63);
  }
}
