package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * Suffix sorting by SA-IS (Nong, Zhang and Chan), with no sentinel; the private method {@code sort}
 * has its three steps. It takes O(n) time. Beside the suffix array it takes 2n bytes, or 8 bytes
 * for each symbol of the alphabet if that is more, and buffers of a fixed size for each thread.
 *
 * <p>The LMS substrings are named in the first of three ways that fits in that space: by hashing
 * ({@link LmsDigest}, for bytes only), by radix sort ({@link LmsSorter}), or by induced sorting as
 * in the original algorithm.
 *
 * <p>{@link Inducer}, {@link Lookahead}, {@link LmsScanner} and {@link LmsNames} use techniques
 * from Ilya Grebnov's libsais, and each says which.
 */
public final class SuffixSorter {
  private static final int BLOCK = 1024;

  private final Symbols text;
  // All levels of the recursion share this array. A level works in its first n slots.
  private final int[] sa;
  private final int n;
  // How many integers of working space may be allocated beside sa.
  private final long spareInts;
  private final Workers workers;

  private SuffixSorter(Symbols text, int[] sa, long spareInts, Workers workers) {
    this.text = text;
    this.sa = sa;
    this.n = text.length();
    this.spareInts = spareInts;
    this.workers = workers;
  }

  /** Returns the starts of the suffixes in lexicographic order. */
  public static int[] sort(Symbols text, Workers workers) throws IOException {
    int[] sa = new int[text.length()];
    if (sa.length > 0) {
      new SuffixSorter(text, sa, Math.max(sa.length / 2, 2L * text.alphabetSize()), workers).sort();
    }
    return sa;
  }

  /** Sorts into {@code sa[0, n)}, which must be all zero. */
  private void sort() throws IOException {
    // 1. Name the LMS substrings, which gives the reduced string.
    Optional<Reduced> byDigest = reduceByDigest();
    Reduced reduced = byDigest.isPresent() ? byDigest.get() : reduce();
    // 2. Sort the LMS suffixes, by recursion on the reduced string. If all names differ, reduce()
    // has already left them sorted.
    if (byDigest.isPresent() || reduced.names() < reduced.length()) {
      sortLmsSuffixes(reduced.length(), reduced.names());
    }
    // 3. Induce the order of all other suffixes.
    induceFromLmsSuffixes(reduced.length());
  }

  /**
   * Describes the reduced string, which lies in the last {@code length} slots of {@code sa[0, n)}.
   *
   * @param length the number of LMS positions
   * @param names the size of the reduced string's alphabet
   */
  private record Reduced(int length, int names) {}

  /**
   * Makes the reduced string, and leaves the LMS positions at the front of {@code sa}, sorted by
   * their substrings. Induced sorting is slower than the radix sort, but needs only the buckets.
   */
  private Reduced reduce() throws IOException {
    LmsSorter sorter = new LmsSorter(text, sa, workers);
    boolean byRadix = sorter.fits(spareInts);
    int count = byRadix ? sorter.sort(workers, spareInts) : induceLmsSubstrings();
    LmsNames names = new LmsNames(text, sa, count);
    if (!byRadix) {
      names.mark(workers);
    }
    return new Reduced(count, names.assign(workers));
  }

  /**
   * Makes the reduced string by hashing. If that is not possible, it leaves {@code sa} all zero.
   */
  private Optional<Reduced> reduceByDigest() throws IOException {
    if (text.bytes().isEmpty()) {
      return Optional.empty();
    }
    Optional<LmsDigest> found = LmsDigest.of(text.bytes().get(), sa, workers);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    LmsDigest digest = found.get();
    int[] names = nameSubstrings(digest);
    int first = n - digest.count();
    workers.forRanges(
        digest.count(),
        BLOCK,
        () -> (from, to) -> replaceNumbersByNames(first + from, first + to, names));
    return Optional.of(new Reduced(digest.count(), names.length));
  }

  private void replaceNumbersByNames(int from, int to, int[] names) {
    for (int i = from; i < to; i++) {
      sa[i] = names[sa[i]];
    }
  }

  /**
   * Returns the name of each distinct substring of a digest, indexed by its number. It works in the
   * front of {@code sa}, which the numbers at the end leave free.
   */
  private int[] nameSubstrings(LmsDigest digest) throws IOException {
    Symbols symbols = digest.symbols();
    Arrays.fill(sa, 0, symbols.length(), 0);
    // The digest and its hash table still hold most of the working space.
    Reduced reduced = new SuffixSorter(symbols, sa, spareInts / 8, workers).reduce();
    int first = symbols.length() - reduced.length();
    // Substring i is entry 2i of the digest's reduced string; the odd entries span separators. Flag
    // the names that even entries have, and take prefix sums to renumber them without gaps.
    Arrays.fill(sa, 0, reduced.names(), 0);
    for (int i = first; i < symbols.length(); i += 2) {
      sa[sa[i]] = 1;
    }
    for (int name = 1; name < reduced.names(); name++) {
      sa[name] += sa[name - 1];
    }
    int[] names = new int[digest.distinct()];
    Arrays.setAll(names, number -> sa[sa[first + 2 * number]] - 1);
    return names;
  }

  /** Leaves the LMS positions in {@code sa[0, count)}, ordered by their substrings. */
  private int induceLmsSubstrings() throws IOException {
    Buckets buckets = new Buckets(text, spareInts);
    buckets.keepSizes();
    int[] tails = buckets.tails();
    for (LmsScanner lms = new LmsScanner(text); lms.next(); ) {
      placeAtTails(lms, tails);
    }
    Inducer.induce(text, sa, buckets, false, workers);
    return moveLmsPositionsToFront();
  }

  private void placeAtTails(LmsScanner lms, int[] tails) {
    for (int i = 0; i < lms.count(); i++) {
      int position = lms.position(i);
      sa[--tails[text.at(position)]] = position;
    }
  }

  /** Packs the positive entries, which are the LMS positions, into the front and counts them. */
  private int moveLmsPositionsToFront() {
    int count = 0;
    for (int i = 0; i < n; i++) {
      int entry = sa[i];
      sa[count] = entry;
      count += -entry >>> 31;
    }
    return count;
  }

  /** Leaves the LMS positions in {@code sa[0, count)}, sorted by their whole suffixes. */
  private void sortLmsSuffixes(int count, int names) throws IOException {
    int reduced = n - count;
    sortReducedString(Symbols.of(sa, reduced, count, names));

    // Now sa[0, count) holds indices into the reduced string. Index i is the i-th LMS position.
    LmsScanner.listAll(text, count, sa, workers);
    workers.forRanges(
        count, BLOCK, () -> (from, to) -> replaceIndicesByPositions(from, to, reduced));
  }

  /** Writes the suffix array of the reduced string to the front of {@code sa}. */
  private void sortReducedString(Symbols reduced) throws IOException {
    Optional<RepeatedNames> repeated = RepeatedNames.of(reduced, spareInts);
    if (repeated.isEmpty()) {
      Arrays.fill(sa, 0, reduced.length(), 0);
      new SuffixSorter(reduced, sa, spareInts, workers).sort();
      return;
    }
    Symbols shortened = repeated.get().shorten(workers);
    int[] sorted = new int[shortened.length()];
    if (sorted.length > 0) {
      new SuffixSorter(shortened, sorted, spareInts - repeated.get().ints(), workers).sort();
    }
    repeated.get().expand(sorted, sa, workers);
  }

  private void replaceIndicesByPositions(int from, int to, int listStart) {
    for (int i = from; i < to; i++) {
      sa[i] = sa[listStart + sa[i]];
    }
  }

  /** Completes the suffix array from the sorted LMS suffixes in {@code sa[0, count)}. */
  private void induceFromLmsSuffixes(int count) throws IOException {
    Buckets buckets = new Buckets(text, spareInts);
    workers.both(buckets::keepSizes, () -> Arrays.fill(sa, count, n, 0));
    int[] tails = buckets.tails();
    int[] symbols = new int[Math.min(BLOCK, count)];
    for (int to = count; to > 0; to -= BLOCK) {
      Interrupts.check();
      moveToTails(Math.max(0, to - BLOCK), to, tails, symbols);
    }
    Inducer.induce(text, sa, buckets, true, workers);
  }

  /** Moves the sorted LMS suffixes in {@code sa[from, to)} to the tails of their buckets. */
  private void moveToTails(int from, int to, int[] tails, int[] symbols) {
    // The suffixes are sorted, so if the first and the last start with the same symbol, all do.
    if (text.at(sa[from]) == text.at(sa[to - 1])) {
      Arrays.fill(symbols, text.at(sa[from]));
    } else {
      text.gather(sa, from, to - from, symbols);
    }
    for (int i = to - 1; i >= from; i--) {
      int position = sa[i];
      sa[i] = 0;
      sa[--tails[symbols[i - from]]] = position;
    }
  }
}
