package org.relz.baselines.emlz;

import java.io.IOException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.StopSignals;
import org.relz.parsers.run.Interrupts;

/**
 * Finds a phrase that is too long for a block, by Crochemore's string matching, in linear time and
 * constant space. The pattern is the text from the phrase's start on, and it slides over the
 * earlier text. In place of a table of shifts, the algorithm keeps the lexicographically greatest
 * suffix of the part matched so far, and that suffix's period.
 */
final class LongPhrase {
  private static final int STEPS_PER_CHECK = 1 << 16;

  private final RandomAccessText text;

  // The position at which the phrase starts.
  private final long pattern;

  // How many bytes of the pattern match, and the start and the period of their greatest suffix.
  private long matched;
  private long maxSuffixStart;
  private long period;

  private long steps;

  private LongPhrase(RandomAccessText text, long pattern) {
    this.text = text;
    this.pattern = pattern;
  }

  /** Pushes the longest earlier match of the text at a position, which must have one. */
  static void emit(RandomAccessText text, long position, PhraseSink sink) throws IOException {
    new LongPhrase(text, position).search(sink);
  }

  private void search(PhraseSink sink) throws IOException {
    long source = 0;
    long longest = 0;
    for (long at = 0; at < pattern && pattern + longest < text.size(); at += shift()) {
      while (pattern + matched < text.size()
          && text.at(at + matched) == text.at(pattern + matched)) {
        countStep();
        extend();
      }
      countStep();
      if (matched > longest) {
        source = at;
        longest = matched;
      }
    }
    sink.accept(source, longest);
  }

  private void countStep() {
    if (++steps % STEPS_PER_CHECK == 0) {
      StopSignals.throwPendingFault();
      Interrupts.check();
    }
  }

  /**
   * Takes one more byte into the matched part, and updates its greatest suffix as Duval's algorithm
   * does.
   */
  private void extend() {
    if (matched == 0) {
      maxSuffixStart = 0;
      period = 1;
    }
    for (long i = Math.max(1, matched); i <= matched; i++) {
      int order = text.at(pattern + i - period) - text.at(pattern + i);
      if (order < 0) {
        i -= (i - maxSuffixStart) % period;
        maxSuffixStart = i;
        period = 1;
      } else if (order > 0) {
        period = i - maxSuffixStart + 1;
      }
    }
    matched++;
  }

  /**
   * Returns how far the pattern can slide after a mismatch. If the whole matched part has a period
   * of at most a third of its length, that is the shift, and the rest still matches. Otherwise no
   * match can start within the first third, and matching starts anew after it.
   */
  private long shift() {
    if (matched > 0
        && period <= matched / 3
        && text.matchLength(pattern, pattern + period, maxSuffixStart) == maxSuffixStart) {
      matched -= period;
      return period;
    }
    long safe = matched / 3 + 1;
    matched = 0;
    return safe;
  }
}
