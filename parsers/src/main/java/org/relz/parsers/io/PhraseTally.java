package org.relz.parsers.io;

import org.relz.parsers.InvalidPhrasesException;

/**
 * Counts phrases and the bytes that they cover. It refuses a phrase that is wrong whatever the text
 * is, such as a copy whose source is not before it.
 */
public final class PhraseTally {
  private final boolean bidirectional;
  private long position;
  private long count;

  PhraseTally() {
    this(0);
  }

  /** Counts phrases of which the first starts at a position. */
  public PhraseTally(long position) {
    this(position, false);
  }

  private PhraseTally(long position, boolean bidirectional) {
    this.position = position;
    this.bidirectional = bidirectional;
  }

  /** Returns a tally that takes copies from later text. */
  public static PhraseTally bidirectional() {
    return new PhraseTally(0, true);
  }

  /** Counts a phrase and returns where it starts. */
  public long add(long source, long length) throws InvalidPhrasesException {
    count++;
    long start = position;
    if (length == 0 && source > 0xff) {
      throw wrong(start, "is a literal of value " + source + ", which is not a byte");
    }
    if (length > 0 && source >= start && !bidirectional) {
      throw new ForwardCopyException(
          place(count, start) + "copies from " + source + ", which is not before it");
    }
    if (length > 0 && source == start) {
      throw wrong(start, "copies from its own start, so that byte depends on itself");
    }
    position += Math.max(1, length);
    if (position < 0) {
      throw wrong(start, "ends past 2^63");
    }
    return start;
  }

  /** Counts so many literals, and returns where they end. */
  long addLiterals(int literals) {
    count += literals;
    position += literals;
    return position;
  }

  /** Returns the error for the last phrase added. */
  InvalidPhrasesException wrong(long start, String problem) {
    return new InvalidPhrasesException(place(count, start) + problem);
  }

  /** Returns the error for the phrase of that number, whose source is not all within the text. */
  public static InvalidPhrasesException copiesPastEnd(long number, long start, long end) {
    return new InvalidPhrasesException(
        place(number, start) + "copies from beyond the end, which is at byte " + end);
  }

  private static String place(long number, long start) {
    return "phrase " + number + ", at byte " + start + ", ";
  }

  public long position() {
    return position;
  }

  public long count() {
    return count;
  }
}
