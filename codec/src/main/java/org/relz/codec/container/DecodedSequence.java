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

  // Where forgotten bytes are read: the output file, or tempCopy, which has the first copiedLength
  // bytes of the sequence. It is null while there is neither.
  private @Nullable WrittenFile disk;
  private @Nullable TempFile tempCopy;
  private long copiedLength;
  private boolean mayHaveForgotten;
  private byte[] transfer = new byte[0];

  /**
   * Makes an empty sequence that takes at most {@code bytes} of memory.
   *
   * @param outputFile the file that the text is written to, or null if it cannot be read back
   * @param output flushing this must bring all but the last {@link DecodedText#ALWAYS_KEPT} bytes
   *     of the text into {@code outputFile}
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

  /** Must be called before the output starts to differ from the sequence, as it does for FASTA. */
  void stopReadingOutput() throws IOException {
    if (tempCopy == null && mayHaveForgotten) {
      updateTempCopy();
    } else if (tempCopy == null) {
      disk = null;
    }
  }

  private void beforeStoring(boolean mayForget) throws IOException {
    mayHaveForgotten |= mayForget;
    if (tempCopy != null || (mayHaveForgotten && disk == null)) {
      updateTempCopy();
    }
  }

  /** Brings the temporary copy up to date, and makes it first if there is none. */
  private void updateTempCopy() throws IOException {
    TempFile file =
        tempCopy != null ? tempCopy : job.own(new TempFile(job.options().tempDirectory()));
    transfer = transfer.length > 0 ? transfer : new byte[1 << 18];
    while (copiedLength < length()) {
      int count = (int) Math.min(transfer.length, length() - copiedLength);
      read(copiedLength, transfer, 0, count);
      file.write(transfer, 0, count);
      copiedLength += count;
    }
    tempCopy = file;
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
      // A copy that overlaps its source has only its first period to read; repeat() makes the rest.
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
      if (tempCopy == null) {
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
