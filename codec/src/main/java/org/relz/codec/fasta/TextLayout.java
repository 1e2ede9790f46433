package org.relz.codec.fasta;

import static org.relz.codec.streams.StreamUnpacker.require;

import java.io.IOException;
import java.util.Arrays;
import org.relz.codec.CorruptDataException;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.Varints;

/**
 * The layout of one block of a container: a list of parts (see {@link PartKind}), and the runs of
 * lower case and of RNA. With the block's sequence it gives the block's text, or any range of it.
 * All offsets count from the start of the block.
 */
public final class TextLayout {
  public static final int MOST_NUMBER_BYTES = 1 << 20;
  public static final int MOST_HEADER_BYTES = 1 << 22;
  public static final int MOST_TEXT_BYTES = 1 << 30;

  private static final long CASE_BITS = 0x2020202020202020L;

  private final byte[] headers;

  // Part i is the text [textStarts[i], textStarts[i + 1]), and uses the sequence
  // [sequenceStarts[i], sequenceStarts[i + 1]). For a header, details[i] is its offset in headers.
  // For any other part it is the letters of each line, where a plain part counts as one line.
  private final PartKind[] kinds;
  private final int[] textStarts;
  private final int[] sequenceStarts;
  private final int[] details;
  private int size;

  // By part: the number of its LineEnding.
  private final byte[] endings;

  private final Runs lowerCase;
  private final Runs rna;

  /** Reads the streams, and checks that they give a text and a sequence of these lengths. */
  public TextLayout(LayoutWriter.Streams streams, int textLength, int sequenceLength)
      throws CorruptDataException {
    headers = streams.headers();
    int most = streams.parts().length;
    kinds = new PartKind[most];
    textStarts = new int[most + 1];
    sequenceStarts = new int[most + 1];
    details = new int[most];
    endings = new byte[most];
    readParts(new Varints(streams.parts(), 0), textLength);
    require(
        textStarts[size] == textLength && sequenceStarts[size] == sequenceLength,
        "its layout is not as long as it claims");
    lowerCase = new Runs(streams.caseRuns(), sequenceLength);
    rna = new Runs(streams.rnaRuns(), sequenceLength);
  }

  /** Reads a number of one of the layout's streams. */
  static int next(Varints numbers) throws CorruptDataException {
    int number = (int) numbers.next(Integer.SIZE - 1);
    require(number >= 0, "a number of its layout is cut short or too large");
    return number;
  }

  private void readParts(Varints numbers, int textLength) throws CorruptDataException {
    PartKind[] known = PartKind.values();
    for (int header = 0; numbers.hasNext(); size++) {
      int code = next(numbers);
      require(code < known.length, "its layout has an unknown kind of part");
      PartKind kind = known[code];
      endings[size] = LineEnding.NONE;
      long letters = 0;
      long bytes;
      if (kind == PartKind.HEADER) {
        details[size] = header;
        header = endOfHeader(header);
        bytes = (long) header - details[size];
      } else {
        details[size] = next(numbers);
        long count = kind.hasCount() ? next(numbers) : 1;
        endings[size] = (byte) readEnding(kind, numbers);
        letters = count * details[size];
        bytes = letters + count * ending(size).length();
      }
      require(
          bytes > 0 && bytes <= textLength - textStarts[size],
          "a part of its layout has an impossible length");
      kinds[size] = kind;
      textStarts[size + 1] = textStarts[size] + (int) bytes;
      sequenceStarts[size + 1] = sequenceStarts[size] + (int) letters;
    }
  }

  private static int readEnding(PartKind kind, Varints numbers) throws CorruptDataException {
    int ending =
        switch (kind) {
          case LINES -> LineEnding.LF;
          case CRLF_LINES -> LineEnding.CRLF;
          case PADDED_LINES -> next(numbers);
          default -> LineEnding.NONE;
        };
    require(LineEnding.exists(ending), "its layout has an unknown line ending");
    return ending;
  }

  private int endOfHeader(int start) throws CorruptDataException {
    int at = start;
    while (at < headers.length && headers[at] != '\n') {
      at++;
    }
    require(at < headers.length, "it runs out of headers");
    return at + 1;
  }

  /** Tells whether the text is just the sequence. */
  public boolean isPlain() {
    return textStarts[size] == sequenceStarts[size] && lowerCase.isEmpty() && rna.isEmpty();
  }

  /** Tells whether any part is made of lines of letters. */
  public boolean hasLines() {
    return Arrays.stream(kinds, 0, size)
        .anyMatch(kind -> kind != PartKind.PLAIN && kind != PartKind.HEADER);
  }

  /** Returns how many bytes of the sequence come before an offset of the text. */
  public int sequenceOffset(int textOffset) {
    int part = partAt(textOffset);
    if (part == size || kinds[part] == PartKind.HEADER) {
      return sequenceStarts[part];
    }
    int within = textOffset - textStarts[part];
    int period = details[part] + ending(part).length();
    return sequenceStarts[part]
        + within / period * details[part]
        + Math.min(within % period, details[part]);
  }

  private int partAt(int textOffset) {
    int found = Arrays.binarySearch(textStarts, 0, size + 1, textOffset);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * Writes the text {@code [from, to)} into an array.
   *
   * @param sequence the sequence from {@code sequenceOffset(from)} on. This call overwrites it, to
   *     restore RNA and the letter case.
   */
  public void render(int from, int to, byte[] sequence, byte[] into, int intoStart) {
    int first = sequenceOffset(from);
    int last = sequenceOffset(to);
    rna.changeMarked(sequence, first, last, TextLayout::exchangeTAndU);
    lowerCase.changeMarked(sequence, first, last, TextLayout::toLowerCase);
    int taken = 0;
    for (int part = partAt(from), at = from; at < to; part++) {
      int end = Math.min(to, textStarts[part + 1]);
      int within = at - textStarts[part];
      if (kinds[part] == PartKind.HEADER) {
        System.arraycopy(headers, details[part] + within, into, intoStart + at - from, end - at);
        at = end;
        continue;
      }
      String ending = ending(part);
      int letters = details[part];
      for (int column = within % (letters + ending.length()); at < end; column = 0) {
        int count = Math.max(0, Math.min(letters - column, end - at));
        System.arraycopy(sequence, taken, into, intoStart + at - from, count);
        taken += count;
        at += count;
        for (int i = Math.max(0, column - letters); i < ending.length() && at < end; i++) {
          into[intoStart + at++ - from] = (byte) ending.charAt(i);
        }
      }
    }
  }

  private static void toLowerCase(byte[] sequence, int from, int to) {
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      Bytes.setWord(sequence, at, Bytes.word(sequence, at) | CASE_BITS);
    }
    for (; at < to; at++) {
      sequence[at] |= (byte) CASE_BITS;
    }
  }

  /** Turns RNA into DNA, or back. In ASCII, T and U differ only in the lowest bit. */
  static void exchangeTAndU(byte[] sequence, int from, int to) {
    for (int at = from; at < to; at++) {
      sequence[at] ^= (byte) ((sequence[at] & ~1) == 'T' ? 1 : 0);
    }
  }

  private String ending(int part) {
    return LineEnding.text(endings[part]);
  }

  /** Decodes the parts of the block's text that a finder needs as bytes. */
  public interface PlainText {
    /** Passes the text {@code [from, to)} to the finder as bytes. */
    void visit(long from, long to) throws IOException;
  }

  /**
   * Passes the text {@code [from, to)} to a finder. The sequence is decoded only for plain parts,
   * and where the finder asks for letters.
   */
  public void visit(int from, int to, RecordFinder finder, PlainText plain) throws IOException {
    for (int part = partAt(from); textStarts[part] < to; part++) {
      int start = Math.max(from, textStarts[part]);
      int bytes = Math.min(to, textStarts[part + 1]) - start;
      int ending = ending(part).length();
      if (kinds[part] == PartKind.HEADER) {
        int first = details[part] + start - textStarts[part];
        finder.bytes(headers, first, first + bytes);
      } else if (kinds[part] == PartKind.PLAIN
          || finder.needsLetters()
          || bytes < textStarts[part + 1] - textStarts[part]) {
        plain.visit(start, (long) start + bytes);
      } else {
        finder.lines(bytes / (details[part] + ending), details[part], ending);
      }
    }
  }

  public long memory() {
    return headers.length + 17L * kinds.length + lowerCase.memory() + rna.memory();
  }
}
