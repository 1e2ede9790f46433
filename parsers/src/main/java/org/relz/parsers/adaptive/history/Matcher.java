package org.relz.parsers.adaptive.history;

import org.relz.parsers.io.Bytes;

/**
 * Compares stretches of the text through the {@link History}, on one thread. A match ends where
 * either stretch is <i>out of reach</i>: memory lacks it, and this matcher may not read it back.
 */
public final class Matcher {
  private final TextCursor source;
  private final TextCursor target;

  private Matcher(History history, TextCursor.Disk disk) {
    source = new TextCursor(history, disk);
    target = new TextCursor(history, disk);
  }

  /** Returns a matcher that never reads the disk. It may work beside any other matcher. */
  public static Matcher inMemory(History history) {
    return new Matcher(history, position -> null);
  }

  /**
   * Returns a matcher that reads the disk as far as the allowance of {@link ReadBack} goes. It is
   * for candidates that may well come to nothing. All matchers that read the disk must work on one
   * thread at a time.
   */
  public static Matcher thrifty(History history) {
    return new Matcher(history, history.readBack::windowIfAllowed);
  }

  /** Returns a matcher that reads the disk whenever memory lacks the text. */
  public static Matcher unlimited(History history) {
    return new Matcher(history, history.readBack::window);
  }

  /** Must be called whenever the history has changed. */
  public void reset() {
    source.reset();
    target.reset();
  }

  /** Returns the byte at a position, or -1 if it is out of reach. */
  public int byteAt(long position) {
    return target.moveTo(position) ? target.array[target.index(position)] & 0xff : -1;
  }

  /**
   * Copies text into an array, and returns how much: {@code count}, unless some is out of reach.
   */
  public int read(long position, byte[] into, int from, int count) {
    int done = 0;
    while (done < count && source.moveTo(position + done)) {
      int span = (int) Math.min(count - done, source.end - position - done);
      System.arraycopy(source.array, source.index(position + done), into, from + done, span);
      done += span;
    }
    return done;
  }

  /**
   * Compares the text from {@code from} on with the text {@code distance} bytes before it. Returns
   * the position of the first mismatch, or {@code limit} if that comes first.
   */
  public long extendRight(long from, long distance, long limit) {
    long at = from;
    while (at < limit && source.moveTo(at - distance) && target.moveTo(at)) {
      int span = (int) (Math.min(limit, Math.min(target.end, source.end + distance)) - at);
      int equal =
          Bytes.matchLength(
              source.array, source.index(at - distance), target.array, target.index(at), span);
      at += equal;
      if (equal < span) {
        break;
      }
    }
    return at;
  }

  /**
   * Compares the text before {@code to}, backwards, with the text {@code distance} bytes before it.
   * Returns the position at which the match starts, which is at least {@code limit}.
   */
  public long extendLeft(long to, long distance, long limit) {
    long at = to;
    long first = Math.max(limit, distance);
    while (at > first && source.moveTo(at - 1 - distance) && target.moveTo(at - 1)) {
      int span = (int) (at - Math.max(first, Math.max(target.start, source.start + distance)));
      int equal =
          Bytes.matchLengthBefore(
              source.array, source.index(at - distance), target.array, target.index(at), span);
      at -= equal;
      if (equal < span) {
        break;
      }
    }
    return at;
  }
}
