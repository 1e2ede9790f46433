package org.relz.codec.container;

import static java.util.Objects.requireNonNull;

import java.io.Flushable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relz.codec.blocks.Alignment;
import org.relz.codec.blocks.Tokens;
import org.relz.parsers.adaptive.history.DecodedText;
import org.relz.parsers.io.Bytes;

/**
 * The sequence of a container as far as it is decoded, for copies to read.
 *
 * <p>It is kept in memory, in compressed form, which for a repetitive text is enough. What memory
 * has to forget is read from disk: from the output file as long as that equals the sequence, and
 * else from the temporary file of {@link DecodedText}, which has repeated text only once.
 */
final class DecodedSequence {
  private final DecodedText memory;
  private final Flushable output;

  // The sequence before inOutputFile can be read from outputFile. That is the largest long for as
  // long as the output equals the sequence.
  private final @Nullable WrittenFile outputFile;
  private long inOutputFile;

  /**
   * Makes a sequence that is kept in {@code memory}, which must be empty.
   *
   * @param outputFile the file that the text is written to, or null if it cannot be read back
   * @param output flushing this must bring all but the last {@link DecodedText#ALWAYS_KEPT} bytes
   *     of the text into {@code outputFile}
   */
  DecodedSequence(DecodedText memory, @Nullable WrittenFile outputFile, Flushable output) {
    this.memory = memory;
    this.outputFile = outputFile;
    this.output = output;
    if (outputFile != null) {
      inOutputFile = Long.MAX_VALUE;
      memory.spillNothing();
    }
  }

  long length() {
    return memory.length();
  }

  /** Must be called before the output starts to differ from the sequence, as it does for FASTA. */
  void stopReadingOutput() {
    if (inOutputFile == Long.MAX_VALUE) {
      inOutputFile = memory.spillFromHere();
    }
  }

  /** Appends the part {@code [from, to)} of a block's sequence. */
  void append(Tokens tokens, byte[] plain, int from, int to) throws IOException {
    for (int at = from, token = from < to ? tokens.find(from) : 0, end; at < to; at = end) {
      while (tokens.start(token + 1) <= at) {
        token++;
      }
      if (at < tokens.copyStart(token)) {
        end = Math.min(to, tokens.copyStart(token));
        appendPlain(plain, tokens.plainStart(token) + at - tokens.start(token), end - at);
      } else {
        end = Math.min(to, tokens.start(token + 1));
        appendCopy(tokens.alignment(token), end - at);
      }
    }
  }

  private void appendPlain(byte[] bytes, int from, int length) throws IOException {
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(length - done, memory.room());
      System.arraycopy(bytes, from + done, memory.buffer(), memory.offset(), count);
      memory.append(count, 0);
    }
  }

  private void appendCopy(long alignment, int length) throws IOException {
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
      Bytes.repeat(buffer, offset, existing, count);
      memory.append(count, Math.max(0, alignment));
    }
  }

  void read(long position, byte[] into, int from, int count) throws IOException {
    for (int done = memory.read(position, into, from, count); done < count; ) {
      output.flush();
      // The latest bytes may not be in the output file yet, but they are always in memory.
      long readable = Math.min(inOutputFile, length() - DecodedText.ALWAYS_KEPT);
      int old = (int) Math.min(count - done, readable - position - done);
      requireNonNull(outputFile).read(position + done, into, from + done, old);
      done += old;
      done += memory.read(position + done, into, from + done, count - done);
    }
  }
}
