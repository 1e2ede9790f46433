package org.relz.experiments.measure;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.relz.codec.Compressor;
import org.relz.experiments.measure.Probes.Check;
import org.relz.experiments.tables.Row;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.ComparingOutput;

/**
 * Compresses a text into the file {@code packed}, and checks that the file gives the text back.
 * Each direction is a job of its own.
 */
record VerifiedRoundTrip(Compressor compressor, Text text, ParseOptions options, Path packed) {
  // The comparison is allowed this low a speed before it eats into the time limit of a job.
  private static final long COMPARED_BYTES_PER_MILLISECOND = 50_000;

  /**
   * Compresses, and leaves it to the check to decompress. The check gives the figure {@code bytes},
   * and throws an {@link org.relz.parsers.InvalidPhrasesException} if the text does not come back.
   */
  Check compress(JobClock clock) throws IOException {
    clock.time(this::compress);
    // The output is compared as it comes, since storing it would take longer than comparing it.
    Duration allowance =
        Duration.ofMillis(text.length().orElse(0) / COMPARED_BYTES_PER_MILLISECOND);
    return () -> clock.time(allowance, this::restoreAndCompare);
  }

  private long compress() throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(packed))) {
      compressor.compress(text, out, options);
    }
    return Files.size(packed);
  }

  /** Decompresses, and returns the figure {@code bytes}. */
  Row restoreInto(OutputStream out) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(packed))) {
      compressor.decompress(in, out, options);
    }
    return Row.empty().with("bytes", Files.size(packed));
  }

  private Row restoreAndCompare() throws IOException {
    try (InputStream original = text.open()) {
      ComparingOutput comparison = new ComparingOutput(original);
      OutputStream buffered = new BufferedOutputStream(comparison);
      Row size = restoreInto(buffered);
      buffered.flush();
      comparison.finish();
      return size;
    }
  }
}
