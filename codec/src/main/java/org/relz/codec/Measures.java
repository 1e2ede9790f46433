package org.relz.codec;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.relz.codec.measures.ParsedText;
import org.relz.codec.measures.Repetitiveness;
import org.relz.codec.measures.RunLengthBwt;
import org.relz.codec.measures.ScannedText;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.Streams;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.MemoryRate;

/**
 * The size and the repetitiveness of a text: n, σ, r and δ, all exact. For z, run an exact parser.
 *
 * <p>n and σ are found for any text. r and δ come from the first of these that fits in the memory:
 * the text's prefix-free parse, which is small for most repetitive texts; its suffix array, which
 * takes 7n bytes and a text below 2 GiB; or its run-length BWT, which is slow to build but small
 * whenever r is. They are {@linkplain #omitted left out} if none fits.
 */
public final class Measures {
  private static final long MIB = 1 << 20;

  // A prefix-free parse that needs more bytes than this for each byte of text gains little over a
  // suffix array.
  private static final int MOST_PARSE_BYTES_PER_SYMBOL = 3;

  private final long length;
  private final int sigma;
  private final long memory;
  private final Optional<Repetitiveness> found;

  private Measures(ScannedText text, long memory, Optional<Repetitiveness> found) {
    this.length = text.length();
    this.sigma = text.sigma();
    this.memory = memory;
    this.found = found;
  }

  /**
   * Measures a text, which may be a stream. A text of known length may be opened twice. A stream is
   * copied to a temporary file only if the run-length BWT is needed. Of the options, the memory
   * budget, the threads, the temporary directory and the listener are used.
   */
  public static Measures of(Text text, ParseOptions options) throws IOException {
    return new Job(options)
        .needingAtMost(
            text.length().orElse(Long.MAX_VALUE), MemoryRate.SUFFIX_ARRAY.bytesPerSymbol())
        .run(job -> measure(text, job));
  }

  private static Measures measure(Text text, Job job) throws IOException {
    int capacity = MemoryRate.SUFFIX_ARRAY.capacity(job.memory());
    job.listener().stage("reading", text.length().orElse(-1));
    InputStream in = job.own(text.open());
    if (text.length().isEmpty()) {
      // A stream cannot be read again, so it is kept for as long as its suffix array would fit.
      byte[] start = Streams.read(in, text.length(), capacity + 1);
      return start.length <= capacity
          ? bySuffixArray(start, job)
          : withoutSuffixArray(
              text,
              new SequenceInputStream(new ByteArrayInputStream(start), in),
              job.memory() - start.length,
              job);
    }
    long length = text.length().getAsLong();
    if (length > capacity) {
      return withoutSuffixArray(text, in, job.memory(), job);
    }
    ScannedText scanned = new ScannedText(in, job.listener());
    Optional<Repetitiveness> found =
        new ParsedText(scanned, MOST_PARSE_BYTES_PER_SYMBOL * length, job).measure();
    return found.isPresent()
        ? new Measures(scanned, job.memory(), found)
        : bySuffixArray(Streams.read(job.own(text.open()), text.length(), capacity), job);
  }

  private static Measures withoutSuffixArray(Text text, InputStream in, long memory, Job job)
      throws IOException {
    ScannedText scanned = new ScannedText(in, job.listener());
    ParsedText parsed = new ParsedText(scanned, memory, job);
    Optional<Repetitiveness> found = parsed.measure();
    if (found.isPresent() || memory < RunLengthBwt.LEAST_MEMORY) {
      return new Measures(scanned.toEnd(), job.memory(), found);
    }
    RandomAccessText whole = parsed.whole(text);
    return new Measures(scanned, job.memory(), RunLengthBwt.measure(whole, scanned, memory, job));
  }

  private static Measures bySuffixArray(byte[] text, Job job) throws IOException {
    ScannedText scanned = new ScannedText(new ByteArrayInputStream(text), job.listener()).toEnd();
    return new Measures(
        scanned, job.memory(), Optional.of(Repetitiveness.bySuffixArray(text, job)));
  }

  /** Returns n, the number of bytes. */
  public long length() {
    return length;
  }

  /** Returns σ, the number of distinct bytes. */
  public int sigma() {
    return sigma;
  }

  /**
   * Returns r, the number of runs in the Burrows-Wheeler transform of the text followed by one end
   * marker that is smaller than every byte. The marker is a run, so r is 1 for the empty text.
   */
  public OptionalLong r() {
    return found.stream().mapToLong(each -> each.runs().withMarker()).findAny();
  }

  /**
   * Returns the runs that remain when the end marker is taken out of that transform, as some papers
   * count them. That is r less 1, or less 2 if the marker stood between two equal bytes.
   */
  public OptionalLong runsWithoutMarker() {
    return found.stream().mapToLong(each -> each.runs().withoutMarker()).findAny();
  }

  /**
   * Returns δ, the largest d_k / k, where d_k is the number of distinct substrings of length k. No
   * end marker is added, and δ is 0 for the empty text.
   */
  public OptionalDouble delta() {
    return found.stream().mapToDouble(Repetitiveness::delta).findAny();
  }

  /** Returns the reason for each measure that was left out, under "r" or "delta". */
  public Map<String, String> omitted() {
    Map<String, String> reasons = new LinkedHashMap<>();
    if (found.isEmpty()) {
      String reason =
          "the text's prefix-free parse and run-length BWT are both too large, and "
              + (memoryNeeded().isEmpty()
                  ? "the suffix array is limited to texts of " + Bytes.MAX_ARRAY + " bytes"
                  : "the suffix array does not fit in memory (it takes "
                      + (memoryNeeded().getAsLong() + MIB - 1) / MIB
                      + " MiB, and "
                      + memory / MIB
                      + " MiB are available)");
      reasons.put("r", reason);
      reasons.put("delta", reason);
    }
    return reasons;
  }

  /**
   * Returns the least {@linkplain ParseOptions#withMemory budget} with which no measure of any text
   * this long is left out, or nothing if the text is too long for a suffix array. A repetitive text
   * needs less.
   */
  public OptionalLong memoryNeeded() {
    return length > Bytes.MAX_ARRAY
        ? OptionalLong.empty()
        : OptionalLong.of(Math.max(1, MemoryRate.SUFFIX_ARRAY.bytesFor(length)));
  }
}
