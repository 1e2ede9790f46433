package org.relz.parsers.adaptive.history;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The growing reference: the bytes of the text that are stored as they are.
 *
 * <ul>
 *   <li>A <i>slab</i> is an array of 512 KiB. The reference grows a slab at a time, and never
 *       shrinks.
 *   <li>A <i>page</i> is 16 KiB of a slab. It is the unit that is forgotten, and then filled again.
 *   <li>A <i>fragment</i> is a stretch of the text that lies contiguously in one page. A page holds
 *       its fragments one after another, with a {@link #SEPARATOR} on both sides of each.
 *   <li>An <i>address</i> counts bytes from the start of the first slab. Once its page has been
 *       forgotten and filled again, an address names other text; {@link #unchangedSince} tells.
 * </ul>
 *
 * <p>To append text, call {@link #open}, and then {@link #append} with at most {@link #room} bytes.
 * One page at a time is <i>open</i> for that.
 */
public final class Reference {
  /** The result of {@link #locate}. The caller reuses one, so that a search allocates nothing. */
  public static final class Place {
    /** The text position of the byte that was sought. */
    public long position;

    /** How many bytes of its fragment lie before that byte. */
    public int before;

    /** How many bytes of its fragment lie at that byte and after it. */
    public int after;
  }

  /**
   * The byte on both sides of every fragment. The text may hold it too: it only makes it unlikely
   * that a comparison runs on from one fragment into the next.
   */
  static final byte SEPARATOR = (byte) 0xf9;

  private static final int PAGE_BITS = FragmentIndex.PAGE_BITS;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int SLAB_BITS = 19;
  static final int SLAB = 1 << SLAB_BITS;

  /** Every address fits in this many bits, which allows a reference of 64 GiB. */
  public static final int ADDRESS_BITS = 36;

  /** This many bytes on either side of any address can be read from its {@link #slab}. */
  public static final int GUARD = 3 * Long.BYTES;

  // At least GUARD bytes at each end of a page hold no text. A slab's array is also GUARD bytes
  // short of SLAB, so that with its object header it does not exceed a power of two, and fits the
  // regions of the heap without waste.
  private static final int PAGE_END = PAGE - 2 * GUARD;

  private static final long FORGOTTEN = Long.MAX_VALUE;

  private byte[][] slabs = new byte[0][];
  private final Deque<Integer> freePages = new ArrayDeque<>();
  private final EvictionPolicy usage = new EvictionPolicy();

  private final FragmentIndex fragments = new FragmentIndex();
  // By page: the text position of its first byte, or FORGOTTEN if the page is free.
  private long[] firstPositions = new long[0];

  // By page: how many of its bytes have been stored again elsewhere since a copy last used the
  // page.
  private int[] supersededBytes = new int[0];

  // The next byte goes to the offset fill in openPage. If it is the text at nextPosition, it
  // continues the last fragment.
  private int openPage = -1;
  private int fill = PAGE_END;
  private long nextPosition = -1;
  private long heldBytes;

  /** Returns the array that holds an address. */
  public byte[] slab(long address) {
    return slabs[(int) (address >>> SLAB_BITS)];
  }

  /** Returns where an address lies in its {@link #slab}. */
  public static int offset(long address) {
    return (int) address & (SLAB - 1);
  }

  /**
   * Tells whether an address still holds the bytes that it held when the text had {@code
   * textLength} bytes.
   */
  boolean unchangedSince(long address, long textLength) {
    return firstPositions[pageOf(address)] < textLength;
  }

  /** Notes that the bytes at an address are the source of a short match. */
  public void noteShortMatch(long address) {
    usage.noteShortMatch(pageOf(address));
  }

  /** Notes that a copy at {@code position} uses the {@code length} bytes at an address. */
  void noteCopy(long address, int length, long position) {
    usage.copy(pageOf(address), length, position);
    supersededBytes[pageOf(address)] = 0;
  }

  /**
   * Notes that the {@code length} bytes at an address have been stored again, so that later copies
   * will use the new bytes. A page of which three quarters are superseded becomes stale.
   */
  void noteSuperseded(long address, int length) {
    int page = pageOf(address);
    supersededBytes[page] = Math.min(PAGE, supersededBytes[page] + length);
    if (supersededBytes[page] > PAGE / 4 * 3) {
      usage.makeStale(page);
    }
  }

  /**
   * Prepares to append the text at {@code position}, in a new fragment or page if need be, and
   * returns the address that this text will get.
   */
  long open(long position) {
    boolean continues = position == nextPosition;
    if (fill + (continues ? 0 : 1) >= PAGE_END) {
      openNextPage(position);
      continues = false;
    }
    if (!continues) {
      // The byte at fill is the separator before the new fragment.
      fragments.add(openPage, ++fill, position);
      nextPosition = position;
    }
    return nextAddress();
  }

  /** Returns how many bytes fit at the address that {@link #open} gave; at least one. */
  int room() {
    return PAGE_END - fill;
  }

  void append(byte[] bytes, int from, int length) {
    long address = nextAddress();
    byte[] slab = slab(address);
    System.arraycopy(bytes, from, slab, offset(address), length);
    slab[offset(address) + length] = SEPARATOR;
    fill += length;
    nextPosition += length;
    heldBytes += length;
    fragments.endLastAt(openPage, fill);
  }

  private void openNextPage(long position) {
    if (openPage >= 0) {
      fragments.trim(openPage);
    }
    openPage = freePages.removeFirst();
    firstPositions[openPage] = position;
    supersededBytes[openPage] = 0;
    usage.start(openPage, position);
    fill = GUARD;
    slab(nextAddress())[offset(nextAddress())] = SEPARATOR;
  }

  private long nextAddress() {
    return (long) openPage << PAGE_BITS | fill;
  }

  private static int pageOf(long address) {
    return (int) (address >>> PAGE_BITS);
  }

  /** Finds the text position of an address, or returns false if no fragment holds the address. */
  public boolean locate(long address, Place place) {
    int offset = (int) address & (PAGE - 1);
    return offset > GUARD && fragments.locate(pageOf(address), offset, place);
  }

  /**
   * Tells whether a block of {@code bytes} bytes fits into the free pages, however it is cut into
   * fragments.
   */
  boolean hasRoomFor(int bytes) {
    // Separators need no room of their own: each stands for at least one byte of the block that is
    // not stored.
    return (long) freePages.size() * (PAGE_END - GUARD - 2) >= bytes + 1;
  }

  void addSlab() {
    int first = slabs.length << (SLAB_BITS - PAGE_BITS);
    int end = first + SLAB / PAGE;
    slabs = Arrays.copyOf(slabs, slabs.length + 1);
    slabs[slabs.length - 1] = new byte[SLAB - GUARD];
    if (end > firstPositions.length) {
      fragments.growTo(2 * end);
      firstPositions = Arrays.copyOf(firstPositions, 2 * end);
      supersededBytes = Arrays.copyOf(supersededBytes, 2 * end);
    }
    for (int page = first; page < end; page++) {
      firstPositions[page] = FORGOTTEN;
      freePages.add(page);
    }
  }

  /** Frees a page that has been of little use lately. */
  void forgetPage(long staleBefore) {
    int victim =
        usage.pick(
            slabs.length << (SLAB_BITS - PAGE_BITS),
            page -> page != openPage && firstPositions[page] != FORGOTTEN,
            staleBefore);
    heldBytes -= fragments.clear(victim);
    firstPositions[victim] = FORGOTTEN;
    freePages.add(victim);
  }

  /** Returns the bytes of all slabs, which is one more than the highest address. */
  public long slabBytes() {
    return (long) slabs.length * SLAB;
  }

  long memory() {
    return slabBytes() + fragments.listBytes() + firstPositions.length * 32L + usage.memory();
  }

  /** Returns how many bytes of text the pages hold. */
  public long heldBytes() {
    return heldBytes;
  }
}
