package org.relz.parsers.refine;

import java.io.IOException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.RandomAccessText;

/** Turns a cover into phrases, by starting each interval where the one before it ends. */
final class Trimmer implements IntervalSink {
  private final RandomAccessText text;
  private final PhraseSink sink;
  private long position;

  Trimmer(RandomAccessText text, PhraseSink sink) {
    this.text = text;
    this.sink = sink;
  }

  @Override
  public void accept(long start, long end, long distance) throws IOException {
    if (distance == 0) {
      sink.accept(text.at(position), 0);
    } else {
      sink.accept(position - distance, end - position);
    }
    position = end;
  }
}
