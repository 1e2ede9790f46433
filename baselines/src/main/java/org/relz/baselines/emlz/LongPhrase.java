package org.relz.baselines.emlz;

import java.io.IOException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.MappedFaults;

/**
 * Finds a phrase that is too long for a block, by Crochemore's string matching, in linear time and
 * constant space. It follows the maximal suffix of the part matched, whose period says how far the
 * pattern can be shifted.
 */
final class LongPhrase {
  private static final int STEPS_PER_CHECK = 1 << 16;

  private final RandomAccessText text;
  private final long pattern;
  private long matched;
  private long suffix;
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
        step();
        extend();
      }
      step();
      if (matched > longest) {
        source = at;
        longest = matched;
      }
    }
    sink.accept(source, longest);
  }

  private void step() {
    if (++steps % STEPS_PER_CHECK == 0) {
      MappedFaults.surface();
      Interrupts.check();
    }
  }

  private void extend() {
    if (matched == 0) {
      suffix = 0;
      period = 1;
    }
    for (long i = Math.max(1, matched); i <= matched; i++) {
      int order = text.at(pattern + i - period) - text.at(pattern + i);
      if (order < 0) {
        i -= (i - suffix) % period;
        suffix = i;
        period = 1;
      } else if (order > 0) {
        period = i - suffix + 1;
      }
    }
    matched++;
  }

  private long shift() {
    if (matched > 0
        && period <= matched / 3
        && text.matchLength(pattern, pattern + period, suffix) == suffix) {
      matched -= period;
      return period;
    }
    long safe = matched / 3 + 1;
    matched = 0;
    return safe;
  }
}
