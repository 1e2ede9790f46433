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
import org.relz.experiments.measure.JobClock.Timed;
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

  /** The size of the compressed text, and the seconds of each direction. */
  record Result(long bytes, double seconds, double restoreSeconds) {}

  /** Throws an {@link org.relz.parsers.InvalidPhrasesException} if the text does not come back. */
  Result run(JobClock clock) throws IOException {
    Timed<Long> compression = clock.time(this::compress);
    // The output is compared as it comes, since storing it would take longer than comparing it.
    // The time spent on comparing is then taken off.
    Duration allowance =
        Duration.ofMillis(text.length().orElse(0) / COMPARED_BYTES_PER_MILLISECOND);
    Timed<Double> restoring = clock.time(allowance, this::restoreAndCompare);
    double comparingSeconds = restoring.result();
    return new Result(
        compression.result(), compression.seconds(), restoring.seconds() - comparingSeconds);
  }

  /** Writes the file {@code packed}, and returns its size. */
  long compress() throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(packed))) {
      compressor.compress(text, out, options);
    }
    return Files.size(packed);
  }

  void restoreInto(OutputStream out) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(packed))) {
      compressor.decompress(in, out, options);
    }
  }

  /** Returns the seconds that went into comparing. */
  private double restoreAndCompare() throws IOException {
    try (InputStream original = text.open()) {
      ComparingOutput comparison = new ComparingOutput(original);
      TimedOutput timed = new TimedOutput(comparison);
      // The buffer keeps a decompressor that writes single bytes from reading the clock for each.
      OutputStream buffered = new BufferedOutputStream(timed);
      restoreInto(buffered);
      buffered.flush();
      comparison.finish();
      return timed.nanos / 1e9;
    }
  }

  /** Adds up the time that another stream takes to write. */
  private static final class TimedOutput extends OutputStream {
    private final OutputStream out;
    private long nanos;

    TimedOutput(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      long began = System.nanoTime();
      out.write(bytes, offset, length);
      nanos += System.nanoTime() - began;
    }
  }
}
