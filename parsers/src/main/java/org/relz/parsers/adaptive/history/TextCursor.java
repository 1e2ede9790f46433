package org.relz.parsers.adaptive.history;

import org.jspecify.annotations.Nullable;

/**
 * A view of the text around a position, as far as the {@link History} holds it contiguously in one
 * array: a recent block, a run in the reference, or a window that was read back from disk. Moving
 * on to the next or the previous run needs no search.
 */
final class TextCursor {
  /** Gives a window with the text at a position that memory lacks, or null if it may not. */
  interface Disk {
    ReadBack.@Nullable Window window(long position);
  }

  private final History history;
  private final Disk disk;
  private final RunCursor runs;

  /** Holds the text {@code [start, end)}. */
  byte[] array = new byte[0];

  long start;
  long end;

  private int startIndex;

  // The window that the view shows, if it shows one. Another cursor may have filled it anew.
  private ReadBack.@Nullable Window window;

  TextCursor(History history, Disk disk) {
    this.history = history;
    this.disk = disk;
    this.runs = new RunCursor(history.reference, history.pieceLists);
  }

  /** Drops the view. It must be called whenever the history has changed. */
  void reset() {
    start = 0;
    end = 0;
    runs.reset();
  }

  /** Returns the index in {@link #array} of a position within the view. */
  int index(long position) {
    return startIndex + (int) (position - start);
  }

  /** Makes the view include a position, or returns false if the text there is out of reach. */
  boolean moveTo(long position) {
    if (position >= start && position < end && (window == null || window.keep(start, end))) {
      return true;
    }
    Block block = history.recentBlockAt(position);
    if (block != null) {
      view(block.bytes, 0, block.start, block.end());
      return true;
    }
    if (!runs.moveTo(position)) {
      return viewWindow(disk.window(position));
    }
    view(
        history.reference.slab(runs.address), Reference.offset(runs.address), runs.start, runs.end);
    return true;
  }

  private boolean viewWindow(ReadBack.@Nullable Window found) {
    if (found != null) {
      view(found.bytes, 0, found.start, found.end);
      window = found;
    }
    return found != null;
  }

  private void view(byte[] bytes, int index, long from, long to) {
    window = null;
    array = bytes;
    startIndex = index;
    start = from;
    end = to;
  }
}
