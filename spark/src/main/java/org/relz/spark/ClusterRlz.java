package org.relz.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.rlz.ReferenceIndex;
import org.relz.parsers.rlz.RestParser;

/**
 * RLZ on the executors: they parse all ranges, and then bridge all boundaries. The driver reads
 * only phrases, as it follows the true parse from range to bridge to range.
 */
record ClusterRlz(
    JavaSparkContext spark,
    HadoopText text,
    WorkFolder folder,
    long rangeSize,
    ParseListener listener)
    implements RestParser {
  /** Each task of the second round is told of all ranges. */
  static final int MOST_RANGES = 1 << 20;

  @Override
  public ParseResult parse(ReferenceIndex index, InputStream unread, PhraseSink sink)
      throws IOException {
    listener.stage("broadcasting the index", -1);
    Broadcast<Parcel<ReferenceIndex>> shared = spark.broadcast(new Parcel<>(index));
    try {
      return parse(new Tasks(text, folder, shared, index.size(), rangeSize), sink);
    } finally {
      if (!spark.sc().isStopped()) {
        shared.destroy();
      }
    }
  }

  private ParseResult parse(Tasks tasks, PhraseSink sink) throws IOException {
    List<Integer> all = IntStream.range(0, tasks.ranges()).boxed().toList();
    listener.stage("RLZ on the executors", -1);
    List<Piece> pieces = onExecutors(all, all.size(), tasks::speculate);
    // On a periodic text no bridge may ever meet a range. The reach keeps this round linear.
    listener.stage("joining the ranges", -1);
    List<List<Piece>> bridges = bridge(tasks, pieces, all, 2 * Math.min(rangeSize, text.size()));

    listener.stage("collecting phrases", text.size());
    long phrases = 0;
    for (long position = tasks.first(); position < text.size(); ) {
      int range = tasks.rangeOf(position);
      phrases += transfer(pieces.get(range), position, sink);
      List<Piece> found = bridges.get(range);
      Piece bridge =
          (found.isEmpty() ? bridge(tasks, pieces, List.of(range), text.size()).get(0) : found)
              .get(0);
      phrases += transfer(bridge, bridge.start(), sink);
      position = bridge.end();
      listener.progress(position);
    }
    return ParseResult.of(text.size() - tasks.first(), phrases);
  }

  private List<List<Piece>> bridge(
      Tasks tasks, List<Piece> pieces, List<Integer> ranges, long reach) {
    int slices = Math.min(ranges.size(), 4 * spark.defaultParallelism());
    return onExecutors(ranges, slices, range -> tasks.bridge(pieces, range, reach));
  }

  private <T> List<T> onExecutors(List<Integer> ranges, int slices, Function<Integer, T> task) {
    return spark
        .parallelize(ranges, slices)
        .map(range -> new Parcel<>(task.call(range)))
        .collect()
        .stream()
        .map(Parcel::content)
        .toList();
  }

  private long transfer(Piece piece, long from, PhraseSink sink) throws IOException {
    try (Piece.Cursor cursor = new Piece.Cursor(folder, piece)) {
      return cursor.transferFrom(from, sink);
    }
  }
}
