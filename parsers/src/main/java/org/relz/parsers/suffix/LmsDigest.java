package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.relz.parsers.run.Workers;

/**
 * Finds the distinct LMS substrings of a text of bytes by hashing, in one pass. Real texts have few
 * distinct ones, so sorting only these is much cheaper than a round of induced sorting over the
 * whole text.
 *
 * <p>Each distinct substring gets a <i>number</i>, in no particular order. The <i>digest</i> is the
 * short text {@code 0xff s0 0xff s1 0xff s2 ...} of the substrings in the order of their numbers.
 * No LMS position can hold the byte 0xff, so the first and the last byte of each substring are LMS
 * positions in the digest too. Hence LMS substring 2i of the digest is the substring with number i,
 * and the odd ones only span a separator. The text's last substring, which runs to the end of the
 * text, is put last in the digest, where it does the same. {@link SuffixSorter} can therefore rank
 * the substrings by treating the digest as any other text.
 *
 * <p>An instance collects one part of the text, on one thread. The instance of the rightmost part
 * then takes in the others, and stands for the whole text.
 */
final class LmsDigest {
  private static final int MOST_PARTS = 4;
  // Stands in for the number of the text's last substring, until all others are numbered.
  private static final int LAST_SUBSTRING = -1;

  private final byte[] text;
  private final LmsSubstringTable substrings;
  // The keys of the substrings in the scanner's current batch.
  private final long[] keys = new long[LmsScanner.BATCH];
  // How many LMS positions have been seen.
  private int count;
  // The scan runs from right to left. This is the LMS position that it saw last, where the next
  // substring to be seen ends; or -1 if that substring runs to the end of the text.
  private int substringEnd = -1;
  // The text's last LMS position, or -1 if it is not in this part.
  private int lastPosition = -1;

  private LmsDigest(byte[] text, int allowance) {
    this.text = text;
    this.substrings = new LmsSubstringTable(allowance);
  }

  /**
   * Writes the number of each LMS substring, in text order, to the last {@link #count} slots of
   * {@code sa[0, n)}. Gives up if the text has no LMS position, if the distinct substrings outgrow
   * 2n bytes, or if their hashes collide. It then returns nothing, and leaves {@code sa} all zero.
   */
  static Optional<LmsDigest> of(byte[] text, int[] sa, Workers workers) throws IOException {
    int[] cuts = LmsScanner.cuts(Symbols.of(text), Math.min(MOST_PARTS, workers.threads()));
    LmsDigest[] parts = new LmsDigest[cuts.length - 1];
    AtomicBoolean failed = new AtomicBoolean();
    Arrays.setAll(parts, part -> new LmsDigest(text, text.length / parts.length));
    workers.forEach(
        parts.length, part -> parts[part].collect(cuts[part], cuts[part + 1], sa, failed));
    LmsDigest whole = parts[parts.length - 1];
    if (failed.get() || !whole.merge(parts, cuts, sa)) {
      Arrays.fill(sa, 0, text.length, 0);
      return Optional.empty();
    }
    return Optional.of(whole);
  }

  /** Returns the number of LMS positions. */
  int count() {
    return count;
  }

  /** Returns the number of distinct substrings, the text's last one included. */
  int distinct() {
    return substrings.distinct() + 1;
  }

  /** Returns a copy of the digest. */
  Symbols symbols() {
    return Symbols.of(substrings.copyOfDigest());
  }

  /**
   * Numbers the substrings that start in {@code [from, to)}, and writes their numbers to the end of
   * {@code sa[from, to)}. A part that gives up sets {@code failed}, which stops all parts.
   */
  private void collect(int from, int to, int[] sa, AtomicBoolean failed) {
    substringEnd = to < text.length ? to : -1;
    for (LmsScanner lms = new LmsScanner(Symbols.of(text), from, to);
        !failed.get() && lms.next(); ) {
      computeKeys(lms);
      substrings.prefetch(keys, lms.count());
      if (!collectBatch(lms, sa, to)) {
        failed.set(true);
      }
    }
  }

  private void computeKeys(LmsScanner lms) {
    for (int i = 0, end = substringEnd; i < lms.count(); i++) {
      int position = lms.position(i);
      keys[i] = end < 0 ? 0 : LmsSubstringTable.key(text, position, end - position + 1);
      end = position;
    }
  }

  private boolean collectBatch(LmsScanner lms, int[] sa, int to) {
    for (int i = 0; i < lms.count(); i++) {
      int position = lms.position(i);
      int number =
          substringEnd < 0
              ? LAST_SUBSTRING
              : substrings.intern(keys[i], text, position, substringEnd - position + 1);
      if (substringEnd < 0) {
        lastPosition = position;
      } else if (number < 0) {
        return false;
      }
      sa[to - ++count] = number;
      substringEnd = position;
    }
    return true;
  }

  /**
   * Takes in the other parts, from right to left. Their substrings are added to this part's table.
   * Their numbers in {@code sa} are translated, and moved up to join this part's at the end of
   * {@code sa[0, n)}. Returns false if it gives up.
   */
  private boolean merge(LmsDigest[] parts, int[] cuts, int[] sa) {
    long heldByOthers = 0;
    for (int part = 0; part < parts.length - 1; part++) {
      heldByOthers += parts[part].substrings.freeze();
    }
    // A table takes up to twice its allowance, and all parts together must stay within 2n bytes.
    substrings.setAllowance((int) (text.length - heldByOthers / 2));
    for (int part = parts.length - 2; part >= 0; part--) {
      LmsDigest other = parts[part];
      int[] ownNumbers = new int[other.substrings.distinct()];
      if (!substrings.internAll(other.substrings, ownNumbers)) {
        return false;
      }
      for (int i = 1; i <= other.count; i++) {
        int number = sa[cuts[part + 1] - i];
        sa[text.length - ++count] = number == LAST_SUBSTRING ? number : ownNumbers[number];
      }
      lastPosition = Math.max(lastPosition, other.lastPosition);
    }
    if (count == 0) {
      return false;
    }
    sa[text.length - 1] = substrings.distinct();
    return substrings.append(text, lastPosition, text.length - lastPosition);
  }
}
