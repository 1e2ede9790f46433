package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;

/** A way to parse what follows the reference. Any way gives the same phrases and sources. */
public interface RestParser {
  ParseResult parse(ReferenceIndex index, InputStream rest, PhraseSink sink) throws IOException;

  /** Returns the way of one machine: the text streams past the threads of a job. */
  static RestParser local(Job job) {
    return (index, rest, sink) -> new RlzStream(index, job).parse(rest, sink);
  }
}
