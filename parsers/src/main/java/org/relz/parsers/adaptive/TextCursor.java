package org.relz.parsers.adaptive;

/**
 * A view of the text around a position, as far as the {@link History} holds it contiguously in one
 * array: a recent block, or a run in the reference. Moving on to the next or the previous run needs
 * no search.
 */
final class TextCursor {
  private final History history;
  private final RunCursor runs;

  /** Holds the text {@code [start, end)}. */
  byte[] array = new byte[0];

  long start;
  long end;

  private int startIndex;

  TextCursor(History history) {
    this.history = history;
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

  /** Makes the view include a position, or returns false if the text there is forgotten. */
  boolean moveTo(long position) {
    if (position >= start && position < end) {
      return true;
    }
    Block block = history.recentBlockAt(position);
    if (block != null) {
      view(block.bytes, 0, block.start, block.end());
      return true;
    }
    if (!runs.moveTo(position)) {
      return false;
    }
    view(
        history.reference.slab(runs.address), Reference.offset(runs.address), runs.start, runs.end);
    return true;
  }

  private void view(byte[] bytes, int index, long from, long to) {
    array = bytes;
    startIndex = index;
    start = from;
    end = to;
  }
}
