package org.relz.codec.container;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.RandomAccessText;

/**
 * Keeps of a parse the copies that cost less than their bytes would in the back end. At each phrase
 * it also tries the recent distances, which the parser has no reason to prefer.
 */
final class CopyChooser {
  private static final int TRIED_DISTANCES = 4;
  // Recent distances are tried this far past the last copy.
  private static final int RESUME_WITHIN = 512;
  private static final int REGION = 1 << 20;
  private static final int REGION_SAMPLES = 1 << 10;

  /**
   * What copies are worth in a kind of text, in bits.
   *
   * @param token a copy's cost beside its distance, the break in the back end's context included
   * @param far the gain for each byte that the back end could not have copied itself
   * @param near the gain for each byte that it could
   */
  private record Prices(double token, double far, double near) {}

  private static final Prices TEXT = new Prices(20, 1, 0.1);
  // DNA goes to a coder that finds no copies itself.
  private static final Prices DNA = new Prices(16, 2, 2);

  private final RandomAccessText text;
  private final PhraseSink pieces;
  private final Distances recent = new Distances();
  private long position;
  private long plainBytes;
  private Prices prices = TEXT;
  private long regionEnd;

  private double bestGain;
  private long bestStart;
  private long bestEnd;
  private long bestDistance;

  /** The pieces are pairs of a distance and a length, where distance 0 means plain bytes. */
  CopyChooser(RandomAccessText text, PhraseSink pieces) {
    this.text = text;
    this.pieces = pieces;
  }

  /** Returns how many bytes are left plain. */
  long choose(PhraseReader phrases) throws IOException {
    for (long start = 0; phrases.next(); start += Math.max(1, phrases.length())) {
      long end = start + phrases.length();
      if (start >= regionEnd) {
        regionEnd = Math.min(text.size(), start + REGION);
        prices = looksLikeDna(start) ? DNA : TEXT;
      }
      while (end > Math.max(start, position) && findCopy(start, start - phrases.source())) {
        leavePlain(bestStart);
        pieces.accept(bestDistance, bestEnd - bestStart);
        recent.use(bestDistance);
        position = bestEnd;
      }
    }
    leavePlain(text.size());
    return plainBytes;
  }

  private void leavePlain(long end) throws IOException {
    if (end > position) {
      pieces.accept(0, end - position);
      plainBytes += end - position;
    }
  }

  private boolean findCopy(long phraseStart, long phraseDistance) {
    long at = Math.max(phraseStart, position);
    bestGain = 0;
    consider(at, phraseDistance);
    if (at - position < RESUME_WITHIN && at + 1 < text.size()) {
      for (int i = 0; i < TRIED_DISTANCES; i++) {
        // A phrase often starts on the very byte that broke the last copy.
        consider(at + 1, recent.get(i));
      }
    }
    return bestGain > 0;
  }

  private void consider(long at, long distance) {
    if (distance == 0) {
      return;
    }
    long end = at + text.matchLength(at - distance, at, text.size() - at);
    long start = at - text.matchLengthBefore(at - distance, at, at - Math.max(distance, position));
    double gain =
        (end - start) * (distance > Coder.DICTIONARY ? prices.far() : prices.near())
            - prices.token();
    if (gain > bestGain) {
      gain -= recent.cost(distance);
    }
    if (gain > bestGain) {
      bestGain = gain;
      bestStart = start;
      bestEnd = end;
      bestDistance = distance;
    }
  }

  /** Tells whether four symbols make up nearly all of the region. */
  private boolean looksLikeDna(long start) {
    int[] counts = new int[256];
    for (int i = 0; i < REGION_SAMPLES; i++) {
      counts[text.at(start + (regionEnd - start) * i / REGION_SAMPLES)]++;
    }
    Arrays.sort(counts);
    return Arrays.stream(counts, 252, 256).sum() > 0.95 * REGION_SAMPLES;
  }
}
