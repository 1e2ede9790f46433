package org.relz.codec.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.Destination;
import org.relz.parsers.io.SequentialInput;
import org.relz.parsers.run.Job;

/** Writes a container that has the text of an old one, followed by more. */
public final class Appender {
  private final Job job;

  // The last byte of the text so far. An empty text counts as ending a line.
  private int lastByte = '\n';

  private Appender(Job job) {
    this.job = job;
  }

  /** See {@link org.relz.codec.Container#append}. */
  public static void append(
      InputStream old, List<Text> texts, OutputStream out, ParseOptions options)
      throws IOException {
    HybridCompressor.run(
        new Job(options),
        job -> new Appender(job).append(SequentialInput.borrowing(old), texts, out));
  }

  private long append(InputStream in, List<Text> texts, OutputStream out) throws IOException {
    HybridBudget budget = HybridCompressor.budget(job);
    HybridEncoder encoder = new HybridEncoder(out, budget, job);
    Optional<FrameReader> next = FrameReader.next(in, true);
    int version = next.orElseThrow().version();
    if (version < Frames.LATEST_VERSION) {
      job.listener()
          .notice(
              "converting the container from version "
                  + version
                  + " of the format to version 3, which earlier releases cannot read"
                  + (version == 1 ? "; its text is compressed again" : ""));
    }
    if (version > 1) {
      encoder.adopt(in, next.get(), new LastByteKeeper());
      next = FrameReader.next(in, false);
      if (next.isPresent()) {
        job.listener()
            .notice(
                "merging the joined containers into one; all but the first are compressed again");
      }
    }

    // Only the first container's blocks can be adopted, since positions count from its start.
    List<Text> parts = new ArrayList<>(texts);
    if (next.isPresent()) {
      parts.add(0, decoded(next.get(), in, budget.packingBytes()));
    }
    long length =
        parts.stream().allMatch(part -> part.length().isPresent())
            ? parts.stream().mapToLong(part -> part.length().orElseThrow()).sum()
            : -1;
    return encoder.encode(job.own(new JoinedTexts(parts.iterator())), length);
  }

  /** Restores the remaining containers into a temporary file, and returns their text. */
  private Text decoded(FrameReader first, InputStream in, long memory) throws IOException {
    ParseOptions options = job.options().withMemory(memory);
    Destination file =
        job.own(Destination.of(OutputStream.nullOutputStream(), options.tempDirectory()));
    Restorer.restore(first, in, file.out(), file, options);
    return Text.of(Channels.newInputStream(file.history().position(0)));
  }

  private final class LastByteKeeper extends OutputStream {
    @Override
    public void write(int value) {
      lastByte = value;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      lastByte = length > 0 ? bytes[offset + length - 1] : lastByte;
    }
  }

  /**
   * Reads texts one after another, and warns where one would swallow the FASTA header of the next.
   */
  private final class JoinedTexts extends InputStream {
    private final Iterator<Text> texts;
    private InputStream current = InputStream.nullInputStream();

    JoinedTexts(Iterator<Text> texts) {
      this.texts = texts;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = current.read(into, offset, length);
      while (count < 0 && texts.hasNext()) {
        current.close();
        current = texts.next().open();
        count = current.read(into, offset, length);
        if (count > 0 && into[offset] == '>' && lastByte != '\n' && lastByte != '\r') {
          job.listener()
              .notice(
                  "warning: a text that starts with '>' follows one that does not end its last"
                      + " line, so that header does not start a FASTA record");
        }
      }
      lastByte = count > 0 ? into[offset + count - 1] : lastByte;
      return count;
    }

    @Override
    public void close() throws IOException {
      current.close();
    }
  }
}
