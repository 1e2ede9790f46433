package org.relz.spark;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.ParseListener;
import org.relz.parsers.rlz.Ranges;

/**
 * The RLZ step of any level, in two rounds of Spark tasks. The first round parses every range
 * speculatively, and the second builds a bridge from the end of every range. The driver then
 * follows the true parse: the phrases of a range, its bridge, the rest of the range where that
 * bridge ends, and so on. It only lists those pieces, and reads none of them.
 *
 * @param subfolder where in the work folder the tasks write
 * @param bounds range i is the text from {@code bounds[i]} up to {@code bounds[i + 1]}
 */
record ClusterRlz(LevelInput input, WorkFolder folder, String subfolder, List<Long> bounds)
    implements Serializable {
  /** Limits the list of all ranges, which is sent to every task of the second round. */
  static final int MOST_RANGES = 1 << 20;

  // On a periodic text a bridge may never meet the phrases of a later range. Each therefore gives
  // up after this many ranges, which keeps the work of the second round linear.
  private static final int BRIDGE_REACH = 2;

  /**
   * A bridge, and what is left of the range in which it ends.
   *
   * @param landing empty if the bridge reaches the end of the text
   */
  private record Bridge(Piece piece, List<Piece> landing) implements Serializable {}

  /** Returns the pieces of the true parse. */
  List<Piece> parse(Executors executors, ParseListener listener) {
    List<Integer> all = IntStream.range(0, bounds.size() - 1).boxed().toList();
    listener.stage("RLZ on the executors", -1);
    List<Piece> ranges = executors.map(all, all.size(), this::speculate);
    listener.stage("joining the ranges", -1);
    List<List<Bridge>> bridges =
        executors.map(all, executors.fewTasks(), range -> bridge(ranges, range, BRIDGE_REACH));

    List<Piece> pieces = new ArrayList<>();
    for (List<Piece> next = ranges.subList(0, 1); !next.isEmpty(); ) {
      int range = rangeOf(next.get(0).start());
      List<Bridge> found = bridges.get(range);
      if (found.isEmpty()) {
        // The true parse needs a bridge that gave up, so one task builds it again without a limit.
        found = executors.map(List.of(range), 1, same -> bridge(ranges, same, all.size())).get(0);
      }
      pieces.addAll(List.of(next.get(0), found.get(0).piece));
      next = found.get(0).landing;
    }
    return pieces;
  }

  private int rangeOf(long position) {
    int found = Collections.binarySearch(bounds, position);
    return found >= 0 ? found : -found - 2;
  }

  /** Parses a range speculatively. A last phrase that might go on past the range is left out. */
  private Piece speculate(int range) throws IOException {
    try (Piece.Writer out = newPiece(bounds.get(range))) {
      input.speculate(bounds.get(range), bounds.get(range + 1), out);
      return out.finish();
    }
  }

  /**
   * Builds the bridge from the end of a range. Returns a list of that one bridge, or an empty list
   * if it has met none of the next {@code reach} ranges. An Optional would not be serializable.
   *
   * @param ranges the speculative parse of each range
   */
  private List<Bridge> bridge(List<Piece> ranges, int range, int reach) throws IOException {
    long start = ranges.get(range).end();
    long limit = bounds.get(Math.min(ranges.size(), range + 1 + reach)) + 1;
    try (LaterStarts known = new LaterStarts(ranges, range);
        Piece.Writer out = newPiece(start)) {
      if (!input.bridge(start, limit, known, out)) {
        return List.of();
      }
      Piece piece = out.finish();
      return List.of(new Bridge(piece, known.restAt(piece.end())));
    }
  }

  private Piece.Writer newPiece(long start) throws IOException {
    return new Piece.Writer(folder, subfolder + "/" + WorkFolder.newName(), start);
  }

  /** Tells where the phrases of later ranges start, by reading their pieces front to back. */
  private final class LaterStarts implements Ranges.Starts, Closeable {
    private final List<Piece> ranges;
    private int range;
    private Piece.@Nullable Cursor cursor;

    LaterStarts(List<Piece> ranges, int after) {
      this.ranges = ranges;
      this.range = after;
    }

    @Override
    public boolean has(long position) throws IOException {
      if (position >= bounds.get(range + 1)) {
        close();
        range = rangeOf(position);
        cursor = new Piece.Cursor(folder, ranges.get(range));
      }
      return cursor != null && cursor.reaches(position);
    }

    /** Returns the phrases from where a bridge has ended; none at the end of the text. */
    List<Piece> restAt(long position) {
      return position == bounds.get(ranges.size())
          ? List.of()
          : List.of(requireNonNull(cursor).rest());
    }

    @Override
    public void close() throws IOException {
      if (cursor != null) {
        cursor.close();
      }
    }
  }
}
