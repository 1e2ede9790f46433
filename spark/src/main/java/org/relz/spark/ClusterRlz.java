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
 * RLZ of the text after the reference, in two rounds of Spark tasks. The first round parses every
 * range speculatively, and the second builds a bridge from the end of every range. The driver then
 * follows the true parse: the phrases of a range, its bridge, the rest of the range where that
 * bridge ends, and so on. The driver reads only phrases, and no text.
 */
record ClusterRlz(
    JavaSparkContext spark,
    HadoopText text,
    WorkFolder folder,
    long rangeSize,
    ParseListener listener)
    implements RestParser {
  /** Limits the list of all ranges, which is sent to every task of the second round. */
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
    // On a periodic text a bridge may never meet the phrases of a later range. Each therefore gives
    // up after two ranges' worth of text, which keeps the work of this round linear.
    listener.stage("joining the ranges", -1);
    List<List<Piece>> bridges = bridge(tasks, pieces, all, 2 * Math.min(rangeSize, text.size()));

    listener.stage("collecting phrases", text.size());
    long phrases = 0;
    for (long position = tasks.first(); position < text.size(); ) {
      int range = tasks.rangeOf(position);
      phrases += transfer(pieces.get(range), position, sink);
      // If the true parse needs a bridge that gave up, one task builds it again without a limit.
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

  /** Runs {@link Tasks#bridge} for each of the ranges. */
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
