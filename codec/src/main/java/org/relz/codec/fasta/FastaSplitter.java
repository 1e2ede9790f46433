package org.relz.codec.fasta;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.Streams;

/**
 * Splits a text into its sequence and its layout, in one pass. Every 64 KiB it decides anew whether
 * the text is FASTA, so a FASTA file within an archive is split too, and any other text passes as
 * it is. The result depends on the bytes alone, never on how the stream hands them out.
 */
public final class FastaSplitter {
  /**
   * Once a call of {@link #fill} has added this much to {@link LayoutWriter#fullness}, it passes
   * the rest of its text as plain, so that the layout stays within the limits of the format.
   */
  public static final double MOST_FULLNESS_ADDED = 0.25;

  private static final int DECISION_SPAN = 1 << 16;

  // A longer header line is left in the sequence. The buffer always holds this many bytes ahead,
  // unless the text ends first.
  private static final int LONGEST_HEADER = 1 << 14;

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;
  private static final int CASE_BIT = 0x20;

  private final InputStream in;
  // text[at, end) has been read but not yet split. text[0] is the byte at the offset passed of the
  // whole text.
  private final byte[] text = new byte[(1 << 18) + LONGEST_HEADER];
  private int at;
  private int end;
  private boolean ended;
  private long passed;

  private long nextDecision;
  private boolean fasta;
  private boolean rna;
  private boolean atLineStart = true;

  // The sequence being filled, and where its next byte goes.
  private byte[] sequence = new byte[0];
  private int filled;
  private final BitSet recordStarts = new BitSet();

  public FastaSplitter(InputStream in) {
    this.in = in;
  }

  /** Returns how many bytes of the text have been split. */
  public long position() {
    return passed + at;
  }

  /** Tells whether the whole text has been split. It refills the buffer if that runs low. */
  public boolean isDone() throws IOException {
    if (!ended && end - at < LONGEST_HEADER) {
      System.arraycopy(text, at, text, 0, end - at);
      passed += at;
      end = Streams.fill(in, text, end - at, text.length);
      at = 0;
      ended = end < text.length;
    }
    return at == end;
  }

  /**
   * Fills {@code into[from, size)} with the next bytes of the sequence, and adds their layout to
   * {@code layout}. Returns the index after them, which is less than {@code size} only at the end
   * of the text.
   */
  public int fill(byte[] into, int from, int size, LayoutWriter layout) throws IOException {
    sequence = into;
    filled = from;
    recordStarts.clear();
    double mostFullness = layout.fullness() + MOST_FULLNESS_ADDED;
    while (filled < size && !isDone()) {
      if (position() >= nextDecision) {
        nextDecision = position() + DECISION_SPAN;
        FastaSample sample =
            new FastaSample(text, at, Math.min(end, at + FastaSample.SIZE), atLineStart);
        fasta = sample.looksLikeFasta();
        rna = sample.looksLikeRna(rna);
      }
      int limit = at + (int) Math.min(Math.min(end - at, size - filled), nextDecision - position());
      if (fasta && layout.fullness() < mostFullness) {
        splitLine(Math.min(limit, at + LONGEST_HEADER - 1), layout);
      } else {
        passPlain(limit, layout);
      }
    }
    return filled;
  }

  /** Returns the indices at which the latest {@link #fill} put the first bases of records. */
  public BitSet recordStarts() {
    return recordStarts;
  }

  /** Moves the text up to {@code limit} into the sequence unchanged. */
  private void passPlain(int limit, LayoutWriter layout) {
    System.arraycopy(text, at, sequence, filled, limit - at);
    layout.addPlain(limit - at);
    filled += limit - at;
    atLineStart = text[limit - 1] == '\n';
    at = limit;
  }

  /** Splits the next line, or the part of it before {@code limit}. */
  private void splitLine(int limit, LayoutWriter layout) {
    if (text[at] == '>' && atLineStart) {
      int lineEnd = lineEnd(Math.min(end, at + LONGEST_HEADER));
      if (text[lineEnd - 1] == '\n') {
        layout.addHeader(text, at, lineEnd - at);
        recordStarts.set(filled);
        at = lineEnd;
        return;
      }
    }
    if (LineReader.startsComment(text[at])) {
      // A reader counts lines of letters as bases without looking at them.
      passPlain(lineEnd(limit), layout);
      return;
    }
    int letters = copyLetters(limit, layout);
    if (letters > 0) {
      layout.setRna(rna);
    }
    if (rna) {
      TextLayout.exchangeTAndU(sequence, filled, filled + letters);
    }
    layout.addLetters(letters);
    filled += letters;
    at += letters;
    atLineStart &= letters == 0;
    if (at == limit) {
      return;
    }
    if (text[at] == '>' && letters > 0) {
      // This is how the header of a file looks after a file that does not end its last line.
      atLineStart = true;
      return;
    }
    int ending = text[at] == '\n' ? LineEnding.LF : LineEnding.at(text, at, end);
    if (ending != LineEnding.NONE) {
      layout.endLine(ending);
      at += LineEnding.text(ending).length();
      atLineStart = true;
    } else {
      passPlain(lineEnd(limit), layout);
    }
  }

  /** Returns where the next line starts, or {@code limit} if that comes first. */
  private int lineEnd(int limit) {
    int next = at;
    while (next < limit && text[next] != '\n') {
      next++;
    }
    return Math.min(limit, next + 1);
  }

  /**
   * Copies visible ASCII characters other than '>' to the sequence, in upper case, and returns how
   * many there were.
   */
  private int copyLetters(int limit, LayoutWriter layout) {
    int count = 0;
    while (true) {
      count = copyWordsOfLetters(count, limit - at, layout.isLowerCase() ? CASE_BIT * ONES : 0);
      int symbol = at + count < limit ? text[at + count] : 0;
      if (symbol <= ' ' || symbol > '~' || symbol == '>') {
        return count;
      }
      boolean lower = symbol >= 'a' && symbol <= 'z';
      // The decoder sets CASE_BIT in every byte of a lower-case run. So the run can go on over
      // other bytes that have that bit anyway, such as digits and '-'.
      layout.setLowerCase(lower || (layout.isLowerCase() && (symbol & CASE_BIT) != 0), count);
      sequence[filled + count++] = (byte) (lower ? symbol - CASE_BIT : symbol);
    }
  }

  /**
   * The fast path of {@link #copyLetters}: copies eight bytes at a time, as long as all are letters
   * of the current case. {@code start}, {@code limit} and the result count from {@code at}.
   */
  private int copyWordsOfLetters(int start, int limit, long caseBits) {
    int count = start;
    for (; count + Long.BYTES <= limit; count += Long.BYTES) {
      long word = Bytes.word(text, at + count) ^ caseBits;
      // The high bit of each byte of atLeastA tells whether that byte is at least 'A'. That of
      // beyondZ tells whether it is above 'Z'.
      long atLeastA = word + (0x80 - 'A') * ONES;
      long beyondZ = word + (0x7f - 'Z') * ONES;
      if ((atLeastA & ~beyondZ & ~word & HIGH_BITS) != HIGH_BITS) {
        break;
      }
      Bytes.setWord(sequence, filled + count, word);
    }
    return count;
  }
}
