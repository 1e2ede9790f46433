package org.relz.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.rlz.Ranges;
import org.relz.parsers.rlz.ReferenceIndex;
import org.relz.parsers.run.Job;

/**
 * What the executors do. Range i starts at text position {@code first + i * rangeSize}.
 *
 * @param first the length of the reference, which is where range 0 starts
 */
record Tasks(
    HadoopText text,
    WorkFolder folder,
    Broadcast<Parcel<ReferenceIndex>> index,
    long first,
    long rangeSize)
    implements Serializable {
  int ranges() {
    return rangeOf(text.size() - 1) + 1;
  }

  int rangeOf(long position) {
    return (int) ((position - first) / rangeSize);
  }

  /** Parses a range speculatively. A last phrase that might go on past the range is left out. */
  Piece speculate(int range) throws IOException {
    long start = first + range * rangeSize;
    try (Job job = new Job(ParseOptions.defaults().withThreads(TaskContext.get().cpus()));
        InputStream in = text.open(start, start + Math.min(rangeSize, text.size() - start));
        Piece.Writer out = new Piece.Writer(folder, start)) {
      Ranges.speculate(index.value().content(), in, job, out);
      return out.finish();
    }
  }

  /**
   * Builds the bridge from the end of a range. Returns a list of that one piece, or an empty list
   * if the bridge has not met a later range within {@code reach} bytes. An Optional would not be
   * serializable.
   *
   * @param pieces the speculative parse of each range
   */
  List<Piece> bridge(List<Piece> pieces, int range, long reach) throws IOException {
    long start = pieces.get(range).end();
    try (InputStream in = text.open(start, text.size());
        LaterStarts known = new LaterStarts(pieces, range);
        Piece.Writer out = new Piece.Writer(folder, start)) {
      long limit = start + Math.min(reach, text.size() - start) + 1;
      return Ranges.bridge(index.value().content(), in, start, limit, known, out)
          ? List.of(out.finish())
          : List.of();
    }
  }

  /** Tells where the phrases of later ranges start, by reading their pieces front to back. */
  private final class LaterStarts implements Ranges.Starts, Closeable {
    private final List<Piece> pieces;
    private int range;
    private Piece.@Nullable Cursor cursor;

    LaterStarts(List<Piece> pieces, int after) {
      this.pieces = pieces;
      this.range = after;
    }

    @Override
    public boolean has(long position) throws IOException {
      if (rangeOf(position) > range) {
        close();
        range = rangeOf(position);
        cursor = new Piece.Cursor(folder, pieces.get(range));
      }
      return cursor != null && cursor.reaches(position);
    }

    @Override
    public void close() throws IOException {
      if (cursor != null) {
        cursor.close();
      }
    }
  }
}
