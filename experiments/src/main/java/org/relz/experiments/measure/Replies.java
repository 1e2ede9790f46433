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
 * How a worker sends a measurement: as one marked line of URL-encoded columns and values. The mark
 * is needed because the JVM itself writes to standard output under flags such as {@code -Xlog:gc}.
 */
final class Replies {
  private static final String MARK = "relz-reply ";

  private Replies() {}

  static void write(Measurement measurement, OutputStream out) throws IOException {
    StringJoiner line = new StringJoiner(" ", "\n" + MARK, "\n");
    measurement
        .row()
        .cells()
        .forEach(
            (column, value) ->
                line.add(URLEncoder.encode(column, UTF_8)).add(URLEncoder.encode(value, UTF_8)));
    // One write, so that the JVM's own lines fall before or after it.
    out.write(line.toString().getBytes(US_ASCII));
  }

  /** Skips to the next reply. */
  static Measurement read(BufferedReader in) throws IOException {
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (line.startsWith(MARK)) {
        String[] words = line.substring(MARK.length()).split(" ", -1);
        Row row = Row.empty();
        for (int i = 0; i + 1 < words.length; i += 2) {
          row =
              row.with(URLDecoder.decode(words[i], UTF_8), URLDecoder.decode(words[i + 1], UTF_8));
        }
        return new Measurement(row);
      }
    }
    throw new EOFException("the worker ended without a reply");
  }
}
