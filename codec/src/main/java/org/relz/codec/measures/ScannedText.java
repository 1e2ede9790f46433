package org.relz.codec.measures;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.relz.parsers.Text;
import org.relz.parsers.io.Streams;
import org.relz.parsers.run.Job;

/**
 * What one pass over a text finds.
 *
 * @param sigma the number of distinct bytes
 * @param bytes the whole text, if it was short enough to keep
 */
public record ScannedText(long length, int sigma, Optional<byte[]> bytes) {
  private static final int BUFFER = 1 << 16;

  /** Reads a text to its end, and keeps it if it has at most {@code capacity} bytes. */
  public static ScannedText read(Text text, int capacity, Job job) throws IOException {
    job.listener().stage("reading", text.length().orElse(-1));
    InputStream in = job.own(text.open());
    boolean mayFit = text.length().orElse(0) <= capacity;
    byte[] prefix = mayFit ? Streams.read(in, text.length(), capacity) : new byte[0];
    boolean[] occurs = new boolean[256];
    mark(prefix, prefix.length, occurs);
    long length = prefix.length;
    byte[] buffer = new byte[BUFFER];
    for (int count; (count = Streams.fill(in, buffer, 0, BUFFER)) > 0; ) {
      mark(buffer, count, occurs);
      length += count;
      job.listener().progress(length);
    }
    int sigma = 0;
    for (boolean found : occurs) {
      sigma += found ? 1 : 0;
    }
    return new ScannedText(
        length, sigma, length == prefix.length ? Optional.of(prefix) : Optional.empty());
  }

  private static void mark(byte[] bytes, int count, boolean[] occurs) {
    for (int i = 0; i < count; i++) {
      occurs[bytes[i] & 0xff] = true;
    }
  }
}
