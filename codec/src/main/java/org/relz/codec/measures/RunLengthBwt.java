package org.relz.codec.measures;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Job;

/**
 * Finds r and δ exactly from the run-length BWT, in O(r) memory whatever the text is like. Runs and
 * periods need this: they give a prefix-free parse huge words or a huge number of chunks.
 *
 * <p>A <i>row</i> is an index of the BWT, and row 0 belongs to the end marker alone. The BWT is
 * built by inserting the suffixes from the shortest to the longest.
 *
 * <p>For δ, the LF mapping then walks through the rows of all suffixes, again from the shortest to
 * the longest. A suffix whose row starts a run is <i>irreducible</i>, and its LCP value is found by
 * comparing it with its predecessor, whose row ends a run. These values sum to O(n log n). Any
 * other LCP value is one less than that of the position before (Kärkkäinen, Manzini and Puglisi,
 * 2009), so each irreducible suffix gives a whole range of values.
 */
public final class RunLengthBwt {
  /** A smaller budget is not worth the copy of a stream that this method needs. */
  public static final long LEAST_MEMORY = 2 << 20;

  // A larger tree takes many minutes to fill, and a text without repeats would spend them in vain.
  private static final long LARGEST_TREE = 1 << 30;

  private static final int MARKER = 0;
  private static final int STEPS_PER_REPORT = 1 << 12;

  private final RandomAccessText text;
  private final Job job;
  private final RunLengthString bwt;
  private final RunLengthString.Place place = new RunLengthString.Place();

  // The symbols of the BWT are the marker, and then the bytes that occur, in ascending order.
  private final int[] symbolOfByte = new int[256];

  // For each symbol, the first row of the suffixes that start with it.
  private final long[] firstRows;

  RunLengthBwt(RandomAccessText text, int[] alphabet, int longestPiece, Job job) {
    this.text = text;
    this.job = job;
    for (int i = 0; i < alphabet.length; i++) {
      symbolOfByte[alphabet[i]] = i + 1;
    }
    firstRows = new long[alphabet.length + 1];
    Arrays.fill(firstRows, 1, firstRows.length, 1);
    bwt = new RunLengthString(firstRows.length, longestPiece);
  }

  /** Returns the measures of a text that was scanned to its end, or nothing if r is too large. */
  public static Optional<Repetitiveness> measure(
      RandomAccessText text, ScannedText scanned, long memory, Job job) {
    RunLengthBwt method =
        new RunLengthBwt(text, scanned.alphabet(), RunLengthString.LONGEST_PIECE, job);
    if (!method.build(Math.min(LARGEST_TREE, memory / 4 * 3))) {
      return Optional.empty();
    }
    // An eighth of the memory is left for the histogram, half of it for the array of low values.
    long bound = Math.min(text.size(), Math.min(LARGEST_TREE, memory) / 16 / Long.BYTES);
    long piecesAtOnce = (memory - memory / 8 - method.bwt.memory()) / (2 * Long.BYTES);
    return Optional.of(method.count((int) bound, piecesAtOnce));
  }

  /** Builds the BWT, and tells whether it stayed within the memory. */
  boolean build(long memory) {
    job.listener().stage("building the run-length BWT", text.size());
    // The row of the longest suffix so far, whose symbol is not inserted yet.
    long row = 0;
    for (long position = text.size() - 1, step = 0; position >= 0; step++) {
      int symbol = symbolOfByte[text.at(position)];
      long shift = firstRows[symbol] + bwt.insert(row, symbol, 1) - row;
      int repeats = repeatsInPiece(position, row, shift);
      if (repeats > 0) {
        bwt.insert(row + 1, symbol, repeats);
      }
      for (int greater = symbol + 1; greater < firstRows.length; greater++) {
        firstRows[greater] += 1 + repeats;
      }
      row += (1 + repeats) * shift;
      position -= 1 + repeats;
      if (step % STEPS_PER_REPORT == 0) {
        job.listener().progress(text.size() - 1 - position);
        if (bwt.memory() > memory) {
          return false;
        }
      }
    }
    bwt.insert(row, MARKER, 1);
    return true;
  }

  /**
   * The byte at a position has been inserted at a row. Returns how many equal bytes before it can
   * be inserted at once, because they all go into the same piece. Each moves the row by the same
   * shift.
   */
  private int repeatsInPiece(long position, long row, long shift) {
    if (position < Long.BYTES || text.word(position - 8) != text.word(position - 7)) {
      return 0;
    }
    bwt.find(row, place);
    long most = Math.min(position, bwt.longestPiece - 1L - place.before - place.after);
    if (shift < 0) {
      most = Math.min(most, place.before / -shift);
    } else if (shift > 1) {
      // The end of the piece moves on by one row with each insertion.
      most = Math.min(most, place.after / (shift - 1));
    }
    return (int) text.matchLengthBefore(position, position + 1, most);
  }

  /** Finds the measures in as many walks as it takes to cover all pieces of the BWT. */
  Repetitiveness count(int lcpBound, long piecesAtOnce) {
    BitSet runStarts = bwt.numberPieces();
    BwtRuns runs = new BwtRuns();
    LcpHistogram lcps = LcpHistogram.mostlyBelow(lcpBound);
    int size = (int) Math.min(piecesAtOnce, runStarts.length());
    for (int first = 0; first < runStarts.length(); first += size) {
      walk(runStarts, new Pairs(first, size, runs, lcps));
    }
    return new Repetitiveness(runs, lcps.delta());
  }

  private void walk(BitSet runStarts, Pairs pairs) {
    job.listener().stage("counting BWT runs and distinct substrings", text.size());
    long nextIrreducible = text.size();
    long row = 0;
    for (long position = text.size(), step = 0; position >= 0; step++) {
      bwt.find(row, place);
      if (place.before == 0 && row > 0 && runStarts.get(place.piece)) {
        pairs.add(place.piece, position, nextIrreducible - position);
        nextIrreducible = position;
      }
      if (place.after == 0 && runStarts.get(place.piece + 1)) {
        pairs.add(place.piece + 1, position, 0);
      }
      if (step % STEPS_PER_REPORT == 0) {
        job.listener().progress(text.size() - position);
      }
      // LF moves all rows of a piece by the same shift. Rows strictly inside it need no visit.
      long shift = firstRows[place.symbol] + place.rank - row;
      long inside = (shift < 0 ? place.before : place.after) - 1L;
      long steps = inside < Math.abs(shift) ? 1 : 1 + inside / Math.abs(shift);
      row += steps * shift;
      position -= steps;
    }
  }

  /**
   * Joins each irreducible suffix with its predecessor, for the runs that start in a range of
   * pieces. Whichever of the two the walk meets first is kept until it meets the other.
   */
  private final class Pairs {
    private final int firstPiece;
    private final BwtRuns runs;
    private final LcpHistogram lcps;

    // By piece, the arguments of the first call of add. The walk ends at position 0, so that
    // position never comes first, and 0 means that there has been no call.
    private final long[] positions;
    private final long[] spans;

    Pairs(int firstPiece, int size, BwtRuns runs, LcpHistogram lcps) {
      this.firstPiece = firstPiece;
      this.runs = runs;
      this.lcps = lcps;
      positions = new long[size];
      spans = new long[size];
    }

    /**
     * Takes one suffix of the pair at the start of a piece. {@code span} is the distance from the
     * irreducible suffix to the next one in the text, and is 0 for the predecessor.
     */
    void add(int piece, long position, long span) {
      int at = piece - firstPiece;
      if (at < 0 || at >= positions.length) {
        return;
      }
      long other = positions[at];
      if (other == 0) {
        positions[at] = position;
        spans[at] = span;
        return;
      }
      long lcp = text.matchLength(position, other, text.size() - other);
      lcps.add(lcp - (span + spans[at]) + 1, lcp);
      runs.addNeighbours(
          symbolBefore(span == 0 ? position : other), symbolBefore(span == 0 ? other : position));
    }

    private int symbolBefore(long position) {
      return position == 0 ? BwtRuns.END_MARKER : text.at(position - 1);
    }
  }
}
