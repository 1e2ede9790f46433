package org.relz.codec.container;

import java.io.Flushable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relz.codec.blocks.Alignment;
import org.relz.parsers.adaptive.DecodedText;
import org.relz.parsers.io.TempFile;
import org.relz.parsers.run.Job;

/**
 * The sequence of a container as far as it is decoded, for copies to read.
 *
 * <p>It is kept in memory, in compressed form, which for a repetitive text is enough. What memory
 * has to forget is read from disk: from the output file as long as that equals the sequence, and
 * else from a temporary copy, which is made only once it is needed.
 */
final class DecodedSequence {
  private final DecodedText memory;
  private final Job job;
  private final Flushable output;

  // Where forgotten bytes are read, if anywhere. If that is the copy, it has copiedLength bytes.
  private @Nullable WrittenFile disk;
  private @Nullable TempFile copy;
  private long copiedLength;
  private boolean forgetful;
  private byte[] transfer = new byte[0];

  /**
   * Flushing the output must bring all but the latest bytes of the text into {@code outputFile}.
   */
  DecodedSequence(long bytes, @Nullable WrittenFile outputFile, Flushable output, Job job) {
    this.memory = new DecodedText(bytes, this::beforeStoring);
    this.disk = outputFile;
    this.output = output;
    this.job = job;
  }

  long length() {
    return memory.length();
  }

  /** Says that from here on the output differs from the sequence. */
  void leaveOutput() throws IOException {
    if (copy == null && forgetful) {
      updateCopy();
    } else if (copy == null) {
      disk = null;
    }
  }

  private void beforeStoring(boolean mayForget) throws IOException {
    forgetful |= mayForget;
    if (copy != null || (forgetful && disk == null)) {
      updateCopy();
    }
  }

  private void updateCopy() throws IOException {
    TempFile file = copy != null ? copy : job.own(new TempFile(job.options().tempDirectory()));
    transfer = transfer.length > 0 ? transfer : new byte[1 << 18];
    while (copiedLength < length()) {
      int count = (int) Math.min(transfer.length, length() - copiedLength);
      read(copiedLength, transfer, 0, count);
      file.write(transfer, 0, count);
      copiedLength += count;
    }
    copy = file;
    disk = new WrittenFile(file.channel(), 0);
  }

  void appendPlain(byte[] bytes, int from, int length) throws IOException {
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(length - done, memory.room());
      System.arraycopy(bytes, from + done, memory.buffer(), memory.offset(), count);
      memory.append(count, 0);
    }
  }

  void appendCopy(long alignment, int length) throws IOException {
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(length - done, memory.room());
      byte[] buffer = memory.buffer();
      int offset = memory.offset();
      long source = Alignment.sourceStart(alignment, length(), count);
      int existing = (int) Math.min(count, length() - source);
      read(source, buffer, offset, existing);
      if (Alignment.isReverse(alignment)) {
        Alignment.reverseComplement(buffer, offset, count);
      }
      repeat(buffer, offset, existing, count);
      memory.append(count, Math.max(0, alignment));
    }
  }

  /** Repeats the first {@code period} bytes at an offset, until there are {@code count}. */
  static void repeat(byte[] bytes, int offset, int period, int count) {
    for (int done = period; done < count; done += Math.min(done, count - done)) {
      System.arraycopy(bytes, offset, bytes, offset + done, Math.min(done, count - done));
    }
  }

  void read(long position, byte[] into, int from, int count) throws IOException {
    for (int done = memory.read(position, into, from, count); done < count; ) {
      if (disk == null) {
        throw new IllegalStateException("text was forgotten before it was copied to disk");
      }
      if (copy == null) {
        output.flush();
      }
      // The latest bytes may not be on disk yet, but they are always in memory.
      int old = (int) Math.min(count - done, length() - DecodedText.ALWAYS_KEPT - position - done);
      disk.read(position + done, into, from + done, old);
      done += old;
      done += memory.read(position + done, into, from + done, count - done);
    }
  }
}
