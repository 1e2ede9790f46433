package org.relz.parsers;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.SequentialInput;
import org.relz.parsers.io.TextPairs;
import org.relz.parsers.io.Varints;

/**
 * A cursor over a phrase file. It checks that the file is a sequence of pairs in the given format;
 * {@link Phrases#verify} checks that the pairs are a parse. A file of {@link PhraseFormat#CHECKED}
 * is recognised even if another binary format is given.
 */
public final class PhraseReader {
  private static final int LONGEST_PAIR = 18;
  private static final int CAPACITY = 1 << 16;

  private final InputStream in;
  private PhraseFormat format;
  private final @Nullable TextPairs textPairs;
  // buffer[position, end) is unread input, and zeros follow it. So a pair can be decoded first, and
  // checked for running past the end afterwards.
  private final byte[] buffer = new byte[CAPACITY + 2 * LONGEST_PAIR];
  private int position;
  private int end;
  private long count;
  private long source;
  private long length;
  private boolean started;
  // The rest is for the format CHECKED. The checksum covers the input before the buffer.
  private @Nullable ParseReference reference;
  private final CRC32C checksum = new CRC32C();
  private long spelled;
  private boolean ended;

  /** Reads from a stream that stays the caller's to close. */
  public PhraseReader(InputStream in, PhraseFormat format) {
    this.in = SequentialInput.borrowing(in);
    this.format = format;
    this.textPairs = format == PhraseFormat.TEXT ? new TextPairs(this.in) : null;
  }

  /** Returns the reference that the file declares, or nothing for a file of bare pairs. */
  public Optional<ParseReference> reference() throws IOException {
    if (!started && textPairs == null) {
      started = true;
      refill();
      if (CheckedLayout.hasSignature(buffer)) {
        format = PhraseFormat.CHECKED;
        if (end < CheckedLayout.HEADER_BYTES) {
          throw new InvalidPhrasesException("the header is cut short");
        }
        reference = CheckedLayout.readHeader(buffer);
        position = CheckedLayout.HEADER_BYTES;
      } else if (format == PhraseFormat.CHECKED) {
        throw new InvalidPhrasesException("the file has no header");
      }
    }
    return Optional.ofNullable(reference);
  }

  /**
   * Moves to the next phrase, and returns false if there is none.
   *
   * @throws InvalidPhrasesException if the file is cut short or is not in this format
   */
  public boolean next() throws IOException {
    if (textPairs != null) {
      boolean found = textPairs.next();
      source = textPairs.first();
      length = textPairs.second();
      return found;
    }
    if (end - position < LONGEST_PAIR) {
      reference();
      if (!refill() && (reference == null || ended)) {
        return false;
      }
    }
    source = number();
    length = number();
    if (position > end) {
      throw malformed("is cut short");
    }
    if (reference != null && source == CheckedLayout.END_SYMBOL && length == 0) {
      readTrailer(reference);
      return false;
    }
    spelled += Math.max(1, length);
    count++;
    return true;
  }

  private void readTrailer(ParseReference declared) throws IOException {
    refill();
    if (end != CheckedLayout.TRAILER_BYTES) {
      throw new InvalidPhrasesException(
          end < CheckedLayout.TRAILER_BYTES
              ? "the checksum at the end is cut short"
              : "other data follows the end of the phrases");
    }
    checksum.update(buffer, 0, Long.BYTES);
    if (Bytes.word(buffer, Long.BYTES) != checksum.getValue()
        || Bytes.word(buffer, 0) != spelled - (declared.isFile() ? 0 : declared.length())) {
      throw new InvalidPhrasesException("the file is damaged: it does not match its checksum");
    }
    position = end;
    ended = true;
  }

  /** Returns the source of the current copy, or the symbol of the current literal. */
  public long source() {
    return source;
  }

  /** Returns the length of the current copy, or 0 for a literal. */
  public long length() {
    return length;
  }

  /** Pushes every remaining phrase into the sink. */
  public void transferTo(PhraseSink sink) throws IOException {
    while (next()) {
      sink.accept(source, length);
    }
  }

  private boolean refill() throws IOException {
    if (reference != null) {
      checksum.update(buffer, 0, position);
    }
    int kept = end - position;
    System.arraycopy(buffer, position, buffer, 0, kept);
    position = 0;
    end = kept + in.readNBytes(buffer, kept, CAPACITY - kept);
    Arrays.fill(buffer, end, end + 2 * LONGEST_PAIR, (byte) 0);
    return end > 0;
  }

  private long number() throws InvalidPhrasesException {
    if (format == PhraseFormat.VBYTE || reference != null) {
      return vbyte();
    }
    int width = format == PhraseFormat.U64 ? 8 : 5;
    long value = Bytes.word(buffer, position) & (-1L >>> (64 - 8 * width));
    position += width;
    if (value < 0) {
      throw tooLarge();
    }
    return value;
  }

  /**
   * Reads a number of up to eight bytes without a loop, whose length the processor could not
   * predict. It finds the first byte without the high bit, drops what follows, and closes the gaps
   * between the 7-bit groups in three steps.
   */
  private long vbyte() throws InvalidPhrasesException {
    long word = Bytes.word(buffer, position);
    long lastBytes = ~word & 0x8080808080808080L;
    if (lastBytes == 0) {
      return longVbyte();
    }
    position += (Long.numberOfTrailingZeros(lastBytes) >>> 3) + 1;
    word &= lastBytes ^ (lastBytes - 1);
    word = (word & 0x007f007f007f007fL) | ((word & 0x7f007f007f007f00L) >>> 1);
    word = (word & 0x00003fff00003fffL) | ((word & 0x3fff00003fff0000L) >>> 2);
    return (word & 0x0fffffffL) | ((word >>> 32) << 28);
  }

  private long longVbyte() throws InvalidPhrasesException {
    Varints cursor = new Varints(buffer, position);
    long value = cursor.next(Long.SIZE - 1);
    if (value < 0) {
      throw tooLarge();
    }
    position = cursor.position();
    return value;
  }

  private InvalidPhrasesException tooLarge() {
    return malformed("has a number of 2^63 or more");
  }

  private InvalidPhrasesException malformed(String problem) {
    return new InvalidPhrasesException("phrase " + (count + 1) + " " + problem);
  }
}
