package org.relz.experiments.measure;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.StringJoiner;
import org.relz.experiments.tables.Row;

/**
 * How a worker sends a row of cells: as one line of a marker followed by URL-encoded names and
 * values in turn. A row is a signal of the {@link JobClock} or the result of a request. The marker
 * is needed because the JVM itself writes to standard output under flags such as {@code -Xlog:gc}.
 */
final class WorkerReplies {
  private static final String MARK = "relz-reply ";

  private WorkerReplies() {}

  static void write(Row row, OutputStream out) throws IOException {
    StringJoiner line = new StringJoiner(" ", "\n" + MARK, "\n");
    row.cells()
        .forEach(
            (column, value) ->
                line.add(URLEncoder.encode(column, UTF_8)).add(URLEncoder.encode(value, UTF_8)));
    // A single write keeps the JVM's own output from landing in the middle of the line.
    out.write(line.toString().getBytes(US_ASCII));
  }

  /** Returns the next reply, and skips any other lines before it. */
  static Row read(BufferedReader in) throws IOException {
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (line.startsWith(MARK)) {
        String[] words = line.substring(MARK.length()).split(" ", -1);
        Row row = Row.empty();
        for (int i = 0; i + 1 < words.length; i += 2) {
          row =
              row.with(URLDecoder.decode(words[i], UTF_8), URLDecoder.decode(words[i + 1], UTF_8));
        }
        return row;
      }
    }
    throw new EOFException("the worker ended without a reply");
  }
}
