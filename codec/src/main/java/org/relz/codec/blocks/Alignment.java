package org.relz.codec.blocks;

/**
 * An <i>alignment</i> is a long that says where the bytes of a copy come from. It is the same for
 * all bytes of the copy, and so stays the same when a copy resumes after a substitution.
 * docs/container.md calls it the distance d.
 *
 * <ul>
 *   <li>A positive alignment is a distance: the byte at p equals the one at p − alignment.
 *   <li>A negative alignment is a reverse complement: the byte at p is the complement of the one at
 *       ~alignment − p. The source thus runs backwards while p runs forwards.
 *   <li>0 is no alignment.
 * </ul>
 */
public final class Alignment {
  private static final byte[] COMPLEMENTS = complements();

  private Alignment() {}

  public static boolean isReverse(long alignment) {
    return alignment < 0;
  }

  /** Returns the alignment in which a position is the complement of {@code source}. */
  static long reverse(long position, long source) {
    return ~(position + source);
  }

  static long sourceOf(long alignment, long position) {
    return isReverse(alignment) ? ~alignment - position : position - alignment;
  }

  /** Returns the first position of the source of the text {@code [position, position + length)}. */
  public static long sourceStart(long alignment, long position, long length) {
    return sourceOf(alignment, isReverse(alignment) ? position + length - 1 : position);
  }

  /**
   * Tells whether every byte of a copy has its source within the text, and before the byte itself.
   */
  static boolean isValid(long alignment, long position, long length) {
    long first = sourceOf(alignment, position);
    return first >= 0 && first < position && sourceStart(alignment, position, length) >= 0;
  }

  /** A and T change places, as do C and G. Any other byte is its own complement. */
  static byte complement(byte symbol) {
    return COMPLEMENTS[symbol & 0xff];
  }

  public static void reverseComplement(byte[] bytes, int from, int count) {
    for (int low = from, high = from + count - 1; low <= high; low++, high--) {
      byte first = bytes[low];
      bytes[low] = complement(bytes[high]);
      bytes[high] = complement(first);
    }
  }

  private static byte[] complements() {
    byte[] table = new byte[256];
    for (int symbol = 0; symbol < table.length; symbol++) {
      int base = "ACGT".indexOf(symbol);
      table[symbol] = (byte) (base < 0 ? symbol : "TGCA".charAt(base));
    }
    return table;
  }
}
