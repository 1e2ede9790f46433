package org.relz.parsers.height;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalLong;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseText;
import org.relz.parsers.Text;
import org.relz.parsers.io.BulkInputStream;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.RangeStack;

/**
 * Reads a range of a text by following the copies of its parse back to literals. A long range of a
 * high parse can fall into very many pieces on the way. So as soon as that promises to take half as
 * long as decoding up to the end of the range, the text is decoded instead, into a temporary file.
 */
public final class TableText implements PhraseText {
  private static final int STRETCH = 1 << 16;
  // Following one copy is a step. Decoding takes about as long for this many bytes, or phrases.
  private static final int BYTES_PER_STEP = 128;
  private static final int PHRASES_PER_STEP = 2;
  // Creating the temporary file takes about this many.
  private static final int FREE_STEPS = 10_000;

  private final PhraseTable table;
  private final RandomAccessText referenceFile;
  // The position at which the text starts, after a reference of either kind.
  private final long textStart;
  private final long size;
  private final Path tempDirectory;

  /**
   * Loads the phrases that spell the first {@code wantedBytes} of the text, or all if it is
   * shorter.
   *
   * @param referenceFile empty unless the parse was made against one
   */
  public TableText(
      PhraseReader phrases,
      long externalReference,
      Text referenceFile,
      long wantedBytes,
      ParseOptions options)
      throws IOException {
    this.referenceFile = RandomAccessText.of(referenceFile, options);
    tempDirectory = options.tempDirectory();
    textStart = externalReference + this.referenceFile.size();
    long allowance = options.memory().orElse(Runtime.getRuntime().maxMemory() / 2) / 2;
    table = new PhraseTable(this.referenceFile.size(), allowance, tempDirectory);
    try {
      while (table.end() - textStart < wantedBytes && phrases.next()) {
        table.accept(phrases.source(), phrases.length());
      }
      if (phrases.reference().isPresent()) {
        // The checksum is at the end of the file.
        phrases.transferTo((source, length) -> {});
      }
      size = table.bytesFrom(textStart);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public OptionalLong length() {
    return OptionalLong.of(size());
  }

  @Override
  public InputStream open() throws IOException {
    return new Decoding(textStart, table.end());
  }

  @Override
  public void read(long offset, byte[] into, int from, int count) throws IOException {
    Objects.checkFromIndexSize(offset, count, size());
    Objects.checkFromIndexSize(from, count, into.length);
    long start = textStart + offset;
    long steps = FREE_STEPS;
    for (int done = 0, part; done < count; done += part) {
      part = Math.min(STRETCH, count - done);
      steps =
          follow(start + done, into, from + done, part, steps + share(start + count, part, count));
      if (steps < 0) {
        try (InputStream rest = new Decoding(start + done, start + count)) {
          part = rest.readNBytes(into, from + done, count - done);
        }
      }
    }
  }

  @Override
  public void copy(long offset, long count, OutputStream out) throws IOException {
    Objects.checkFromIndexSize(offset, count, size());
    long end = textStart + offset + count;
    long steps = FREE_STEPS;
    byte[] bytes = new byte[(int) Math.min(STRETCH, count)];
    for (long at = textStart + offset; at < end; at += STRETCH) {
      int part = (int) Math.min(STRETCH, end - at);
      steps = follow(at, bytes, 0, part, steps + share(end, part, count));
      if (steps < 0) {
        try (InputStream rest = new Decoding(at, end)) {
          for (int read; (read = rest.read(bytes)) > 0; ) {
            out.write(bytes, 0, read);
          }
        }
        return;
      }
      out.write(bytes, 0, part);
    }
  }

  /** Returns the steps that a part of a range may take: its share of half the cost of decoding. */
  private long share(long end, int part, long count) {
    long phrases = (long) (table.count() * (end / (table.end() + 1.0)));
    long decoding = end / BYTES_PER_STEP + phrases / PHRASES_PER_STEP;
    return (long) (decoding / 2.0 * part / count);
  }

  /** Reads a range, and returns how many of the steps are left; below 0 if they did not suffice. */
  private long follow(long position, byte[] into, int from, int count, long mostSteps) {
    // The number of a request is its position. A copy that overlaps its source is requested for one
    // period, and an entry of periodic, whose number is the period, says to repeat that afterwards.
    RangeStack requests = new RangeStack();
    RangeStack periodic = new RangeStack();
    requests.push(position, from, count);
    long steps = mostSteps;
    while (requests.size > 0 && steps >= 0) {
      requests.pop();
      long at = requests.number;
      long end = at + requests.length;
      int target = requests.target;
      if (at < table.first) {
        int length = (int) (Math.min(end, table.first) - at);
        referenceFile.copy(at, into, target, length);
        at += length;
        target += length;
      }
      for (long phrase = at < end ? table.find(at) : 0; at < end; phrase++, steps--) {
        int length = (int) (Math.min(end, table.start(phrase + 1)) - at);
        long source = table.source(phrase);
        if (source < 0) {
          into[target] = (byte) ~source;
        } else {
          long period = table.start(phrase) - source;
          long phase = (at - table.start(phrase)) % period;
          int once = (int) Math.min(length, period);
          int head = (int) Math.min(once, period - phase);
          if (once < length) {
            periodic.push(once, target, length);
          }
          requests.push(source + phase, target, head);
          if (head < once) {
            requests.push(source, target + head, once - head);
          }
        }
        at += length;
        target += length;
      }
    }
    // The period of one entry may contain the target of a later one, so the later is filled first.
    while (periodic.size > 0) {
      periodic.pop();
      Bytes.repeat(into, periodic.target, (int) periodic.number, periodic.length);
    }
    return steps;
  }

  @Override
  public void close() throws IOException {
    try (table) {
      referenceFile.close();
    }
  }

  /** Gives the bytes between two positions, and decodes from the start as far as they are read. */
  private final class Decoding extends BulkInputStream {
    private final Replay text;
    private final long end;
    private final byte[] plain = new byte[STRETCH];
    private long position;
    private long phrase;

    Decoding(long start, long end) throws IOException {
      this.text = Replay.ofText(end, tempDirectory);
      this.position = start;
      this.end = end;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int count = (int) Math.min(length, end - position);
      while (text.size() < position + count) {
        decodeSome(position + count);
      }
      text.read(position, into, from, count);
      position += count;
      return count == 0 && length > 0 ? -1 : count;
    }

    private void decodeSome(long wanted) throws IOException {
      long at = text.size();
      if (at < table.first) {
        int count = (int) Math.min(STRETCH, table.first - at);
        referenceFile.copy(at, plain, 0, count);
        text.appendBytes(plain, count);
        return;
      }
      phrase += at == table.start(phrase + 1) ? 1 : 0;
      long source = table.source(phrase);
      if (source < 0) {
        plain[0] = (byte) ~source;
        text.appendBytes(plain, 1);
      } else {
        long length = Math.min(table.start(phrase + 1), Math.max(wanted, at + STRETCH)) - at;
        text.appendCopy(source + at - table.start(phrase), length);
      }
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
