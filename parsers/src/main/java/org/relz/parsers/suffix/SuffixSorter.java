package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * Suffix sorting by SA-IS (Nong, Zhang and Chan), with no sentinel. Its LMS substrings are ordered
 * by hashing or by radix sort where there is room. It takes O(n) time, and beside the array at most
 * 2n bytes or 8 bytes for each symbol of the alphabet, whichever is more.
 *
 * <p>{@link Inducer}, {@link Lookahead}, {@link LmsScanner} and {@link LmsNames} use techniques
 * from Ilya Grebnov's libsais, and each says which.
 */
public final class SuffixSorter {
  private static final int BLOCK = 1024;

  private final Symbols text;
  private final int[] sa;
  private final int n;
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
    Optional<Reduced> shortcut = reduceByDigest();
    Reduced reduced = shortcut.isPresent() ? shortcut.get() : reduce();
    if (shortcut.isPresent() || reduced.names() < reduced.length()) {
      sortLmsSuffixes(reduced.length(), reduced.names());
    }
    induceFromLmsSuffixes(reduced.length());
  }

  /** The string of the names of the LMS substrings, which ends {@code sa[0, n)}. */
  private record Reduced(int length, int names) {}

  /** Induced sorting of the substrings is slower than a radix sort, but needs no space. */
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

  private Optional<Reduced> reduceByDigest() throws IOException {
    if (text.bytes().isEmpty()) {
      return Optional.empty();
    }
    Optional<LmsDigest> found = LmsDigest.of(text.bytes().get(), sa, workers);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    LmsDigest digest = found.get();
    int[] names = namesOf(digest);
    int first = n - digest.count();
    workers.forRanges(
        digest.count(), BLOCK, () -> (from, to) -> rename(first + from, first + to, names));
    return Optional.of(new Reduced(digest.count(), names.length));
  }

  private void rename(int from, int to, int[] names) {
    for (int i = from; i < to; i++) {
      sa[i] = names[sa[i]];
    }
  }

  /** Ranks the substrings of a digest, working in the free front of the array. */
  private int[] namesOf(LmsDigest digest) throws IOException {
    Symbols symbols = digest.symbols();
    Arrays.fill(sa, 0, symbols.length(), 0);
    // The digest and its table hold most of the spare space.
    Reduced reduced = new SuffixSorter(symbols, sa, spareInts / 8, workers).reduce();
    int first = symbols.length() - reduced.length();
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
      seed(lms, tails);
    }
    Inducer.induce(text, sa, buckets, false, workers);
    return compact();
  }

  private void seed(LmsScanner lms, int[] tails) {
    for (int i = 0; i < lms.count(); i++) {
      int position = lms.position(i);
      sa[--tails[text.at(position)]] = position;
    }
  }

  private int compact() {
    int count = 0;
    for (int i = 0; i < n; i++) {
      int entry = sa[i];
      sa[count] = entry;
      count += -entry >>> 31;
    }
    return count;
  }

  /** Orders {@code sa[0, count)} by whole suffixes, by sorting the string of names. */
  private void sortLmsSuffixes(int count, int names) throws IOException {
    int reduced = n - count;
    Arrays.fill(sa, 0, count, 0);
    new SuffixSorter(Symbols.of(sa, reduced, count, names), sa, spareInts, workers).sort();

    listLmsPositions(count);
    workers.forRanges(count, BLOCK, () -> (from, to) -> lookUp(from, to, reduced));
  }

  /**
   * Writes the LMS positions to the end of {@code sa[0, n)} in text order. If the array has room, a
   * second thread lists those of the first half of the text just past {@code sa[0, count)}.
   */
  private void listLmsPositions(int count) throws IOException {
    int cut = LmsScanner.cuts(text, Math.min(2, workers.threads()))[1];
    int room = count + Math.min(count, cut / 2);
    if (cut == n || room > n - Math.min(count, (n - cut + 1) / 2)) {
      listLmsPositions(0, n, n);
      return;
    }
    int[] starts = new int[2];
    workers.both(
        () -> starts[1] = listLmsPositions(cut, n, n),
        () -> starts[0] = listLmsPositions(0, cut, room));
    System.arraycopy(sa, starts[0], sa, n - count, room - starts[0]);
  }

  /**
   * Writes those of {@code [from, to)} so that they end at {@code end}, and returns their start.
   */
  private int listLmsPositions(int from, int to, int end) {
    int slot = end;
    for (LmsScanner lms = new LmsScanner(text, from, to); lms.next(); ) {
      slot = lms.copyBefore(sa, slot);
    }
    return slot;
  }

  private void lookUp(int from, int to, int table) {
    for (int i = from; i < to; i++) {
      sa[i] = sa[table + sa[i]];
    }
  }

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

  private void moveToTails(int from, int to, int[] tails, int[] symbols) {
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
