package org.relz.parsers.adaptive.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads spilled text back from the {@link SpillFile}, and keeps the latest stretches, the
 * <i>windows</i>. A window at a new place is short, since the candidate there may fail at once.
 * While reading goes on in either direction, each window is twice as long as the one before.
 *
 * <p>The work of the disk is bounded by an <i>allowance</i> that grows with the text read. Reads
 * that must happen are not charged to it. A failed read throws an {@link UncheckedIOException}.
 */
final class ReadBack {
  private static final int WINDOWS = 16;
  private static final int SHORTEST_WINDOW = 1 << 11;
  private static final int LONGEST_WINDOW = 1 << 15;
  // A reverse complement is read backwards in short stretches, each from its start. So a position
  // this close before a window continues that window.
  private static final int LONGEST_STEP_BACK = 64;

  // The allowance is counted in bytes read, and a seek counts as SEEK_COST bytes. Each byte of text
  // adds one byte to it, up to 64 MiB, so that the disk is never busy for long without progress.
  private static final int SEEK_COST = 1 << 15;
  private static final long MOST_ALLOWANCE = 64 << 20;

  /** The text {@code [start, end)}, at the start of {@code bytes}. */
  final class Window {
    byte[] bytes = new byte[0];
    long start;
    long end;
    private long lastUse;

    /**
     * Tells whether this still is the text {@code [from, to)}. It is then the last of all windows
     * to be filled anew.
     */
    boolean keep(long from, long to) {
      lastUse = ++uses;
      return start == from && end == to;
    }
  }

  private final SpillFile file;
  private final SpillReader reader;
  private final Window[] windows = new Window[WINDOWS];
  private long uses;
  private long allowance;
  private long latestCost;

  ReadBack(SpillFile file) {
    this.file = file;
    this.reader = new SpillReader(file);
    Arrays.setAll(windows, i -> new Window());
  }

  /** Adds the allowance for {@code bytes} more bytes of text. */
  void earn(int bytes) {
    allowance = Math.min(MOST_ALLOWANCE, allowance + bytes);
  }

  /** Returns a window that includes a position, or null if the file lacks that text. */
  @Nullable Window window(long position) {
    Window window = cached(position);
    return window != null || !file.has(position) ? window : read(position);
  }

  /** Is like {@link #window}, but also returns null if a read is needed and not allowed. */
  @Nullable Window windowIfAllowed(long position) {
    Window window = cached(position);
    if (window == null && allowance > 0 && file.has(position)) {
      window = read(position);
      allowance -= latestCost;
    }
    return window;
  }

  private @Nullable Window cached(long position) {
    for (Window window : windows) {
      if (position >= window.start && position < window.end) {
        window.lastUse = ++uses;
        return window;
      }
    }
    return null;
  }

  private Window read(long position) {
    long from = position - SHORTEST_WINDOW / 4;
    long to = from + SHORTEST_WINDOW;
    boolean continues = false;
    Window oldest = windows[0];
    for (Window window : windows) {
      oldest = window.lastUse < oldest.lastUse ? window : oldest;
      long length = window.end - window.start;
      long longer = Math.max(SHORTEST_WINDOW, Math.min(LONGEST_WINDOW, 2 * length));
      // Memory may have had the text between that window and the position.
      if (position >= window.end && position < window.end + length && longer >= to - from) {
        from = position;
        to = from + longer;
        continues = true;
      } else if (position < window.start
          && position >= window.start - LONGEST_STEP_BACK
          && longer >= to - from) {
        to = window.start;
        from = to - longer;
        continues = true;
      }
    }
    try {
      int reads = fill(oldest, reader.listAt(position), from, to);
      latestCost = oldest.end - oldest.start + (long) SEEK_COST * (continues ? reads - 1 : reads);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return oldest;
  }

  /** Fills a window with the part of {@code [from, to)} in one segment, and returns the reads. */
  private int fill(Window window, PieceList list, long from, long to) throws IOException {
    window.bytes = window.bytes.length > 0 ? window.bytes : new byte[LONGEST_WINDOW];
    window.start = Math.max(from, list.start);
    window.end = Math.min(to, list.end());
    window.lastUse = ++uses;
    return reader.read(
        list, (int) (window.start - list.start), (int) (window.end - list.start), window.bytes);
  }
}
