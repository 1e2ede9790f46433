package org.relz.parsers;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32C;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.Varints;

/** Writes phrases to a stream. It buffers, so call {@link #finish} after the last one. */
public final class PhraseWriter implements PhraseSink {
  private static final int LONGEST_PAIR = 40;

  private final OutputStream out;
  private final PhraseFormat format;
  private final byte[] buffer = new byte[1 << 16];
  private int used;
  // The rest is for the format CHECKED. textLength starts below 0 if the phrases spell a reference.
  private final CRC32C checksum = new CRC32C();
  private long textLength;

  /** Writes to a stream that stays the caller's to close. */
  public PhraseWriter(OutputStream out, PhraseFormat format) {
    this(out, format, ParseReference.NONE);
  }

  /** Writes a parse that has a reference. Only {@link PhraseFormat#CHECKED} records it. */
  public PhraseWriter(OutputStream out, PhraseFormat format, ParseReference reference) {
    this.out = out;
    this.format = format;
    if (format == PhraseFormat.CHECKED) {
      CheckedLayout.writeHeader(reference, buffer);
      used = CheckedLayout.HEADER_BYTES;
      textLength = reference.isFile() ? 0 : -reference.length();
    }
  }

  @Override
  public void accept(long source, long length) throws IOException {
    if ((source | length) < 0) {
      throw new IllegalArgumentException("negative phrase (" + source + ", " + length + ")");
    }
    if (used > buffer.length - LONGEST_PAIR) {
      drain();
    }
    switch (format) {
      case U64 -> putFixed(source, length, 8);
      case U40 -> {
        if ((source | length) >>> 40 != 0) {
          throw new LimitExceededException("u40 holds numbers below 2^40 only; use u64 or vbyte");
        }
        putFixed(source, length, 5);
      }
      case VBYTE -> {
        putVbyte(source);
        putVbyte(length);
      }
      case CHECKED -> {
        putVbyte(source);
        putVbyte(length);
        textLength += Math.max(1, length);
      }
      case TEXT -> {
        putDecimal(source, ' ');
        putDecimal(length, '\n');
      }
    }
  }

  /**
   * Ends the file after its last phrase, and flushes. A file of bare pairs needs only the flush.
   */
  public void finish() throws IOException {
    if (format == PhraseFormat.CHECKED) {
      drain();
      putVbyte(CheckedLayout.END_SYMBOL);
      putVbyte(0);
      Bytes.setWord(buffer, used, textLength);
      used += Long.BYTES;
      drain();
      Bytes.setWord(buffer, 0, checksum.getValue());
      used = Integer.BYTES;
    }
    flush();
  }

  /** Writes out everything accepted so far and flushes the stream. */
  public void flush() throws IOException {
    drain();
    out.flush();
  }

  private void drain() throws IOException {
    if (format == PhraseFormat.CHECKED) {
      checksum.update(buffer, 0, used);
    }
    out.write(buffer, 0, used);
    used = 0;
  }

  private void putFixed(long source, long length, int width) {
    Bytes.setWord(buffer, used, source);
    Bytes.setWord(buffer, used + width, length);
    used += 2 * width;
  }

  /**
   * Writes a number below 2^56 without a loop, whose length the processor could not predict. It
   * spreads the 7-bit groups over the bytes of a word in three steps, and sets the high bit of all
   * bytes before the last one that is needed.
   */
  private void putVbyte(long value) {
    if (value >>> 56 != 0) {
      putLongVbyte(value);
      return;
    }
    long word = (value & 0x0fffffffL) | ((value >>> 28) << 32);
    word = (word & 0x00003fff00003fffL) | ((word & 0x0fffc0000fffc000L) << 2);
    word = (word & 0x007f007f007f007fL) | ((word & 0x3f803f803f803f80L) << 1);
    int last = (63 - Long.numberOfLeadingZeros(word | 1)) & -8;
    Bytes.setWord(buffer, used, word | (0x8080808080808080L & ~(-1L << last)));
    used += (last >>> 3) + 1;
  }

  private void putLongVbyte(long value) {
    Varints cursor = new Varints(buffer, used);
    cursor.put(value);
    used = cursor.position();
  }

  private void putDecimal(long value, char separator) {
    byte[] digits = Long.toString(value).getBytes(US_ASCII);
    System.arraycopy(digits, 0, buffer, used, digits.length);
    used += digits.length;
    buffer[used++] = (byte) separator;
  }
}
