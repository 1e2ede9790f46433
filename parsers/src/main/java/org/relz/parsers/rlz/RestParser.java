package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;

/**
 * Parses the text that follows the reference, on this machine or on a cluster. Every implementation
 * must give the greedy RLZ parse with canonical sources.
 */
public interface RestParser {
  /** Returns the length of the rest, and the number of its phrases. */
  ParseResult parse(ReferenceIndex index, InputStream rest) throws IOException;

  /** Returns the implementation that runs on the threads of a job, and pushes into a sink. */
  static RestParser local(Job job, PhraseSink sink) {
    return (index, rest) -> new RlzStream(index, job).parse(rest, sink);
  }
}
