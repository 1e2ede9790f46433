package org.relz.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.relz.MetaIndex;
import org.relz.parsers.rlz.Ranges;
import org.relz.parsers.rlz.ReferenceIndex;
import org.relz.parsers.run.Job;

/**
 * What one level parses, with the index of its reference: the text, or the phrases of the level
 * before. All positions are those of the text. The methods run on the executors.
 */
interface LevelInput extends Serializable {
  /** Parses {@code [from, to)} as {@link Ranges#speculate} does. */
  void speculate(long from, long to, PhraseSink sink) throws IOException;

  /** Parses from {@code start} on as {@link Ranges#bridge} does. */
  boolean bridge(long start, long limit, Ranges.Starts known, PhraseSink sink) throws IOException;

  /** The input of the first level. */
  record OfText(HadoopText text, Broadcast<Parcel<ReferenceIndex>> index) implements LevelInput {
    @Override
    public void speculate(long from, long to, PhraseSink sink) throws IOException {
      try (Job job = new Job(ParseOptions.defaults().withThreads(TaskContext.get().cpus()));
          InputStream in = text.open(from, to)) {
        Ranges.speculate(index.value().content(), in, job, sink);
      }
    }

    @Override
    public boolean bridge(long start, long limit, Ranges.Starts known, PhraseSink sink)
        throws IOException {
      try (InputStream in = text.open(start, text.size())) {
        return Ranges.bridge(index.value().content(), in, start, limit, known, sink);
      }
    }
  }

  /** The input of a later level. Its ranges consist of whole pieces. */
  record OfPhrases(Pieces phrases, Broadcast<Parcel<MetaIndex>> index) implements LevelInput {
    @Override
    public void speculate(long from, long to, PhraseSink sink) throws IOException {
      List<Piece> range =
          phrases.list().stream()
              .filter(piece -> piece.start() >= from && piece.end() <= to)
              .toList();
      try (InputStream in = new Pieces(phrases.folder(), range).open()) {
        index.value().content().speculate(new PhraseReader(in, PhraseFormat.VBYTE), sink);
      }
    }

    @Override
    public boolean bridge(long start, long limit, Ranges.Starts known, PhraseSink sink)
        throws IOException {
      try (InputStream in = phrases.from(start).open()) {
        return index
            .value()
            .content()
            .bridge(new PhraseReader(in, PhraseFormat.VBYTE), start, limit, known, sink);
      }
    }
  }
}
