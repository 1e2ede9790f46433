package org.relz.baselines.lzend;

import java.util.Arrays;

/** Spells the text backwards from the end of a phrase, from the phrases alone, in O(1) a symbol. */
final class BackwardReader {
  private final PhraseList phrases;
  // A stack. frames[2i] is a phrase to read back from, and frames[2i + 1] the number of symbols
  // wanted from there.
  private int[] frames = new int[32];
  private int top;

  BackwardReader(PhraseList phrases) {
    this.phrases = phrases;
  }

  void startAt(int phrase, int limit) {
    top = 0;
    push(phrase, (int) Math.min(limit, phrases.end(phrase)));
  }

  /** Returns the next symbol, or -1 at the limit or the start of the text. */
  int next() {
    if (top == 0) {
      return -1;
    }
    int wanted = frames[--top];
    int phrase = frames[--top];
    int length = phrases.length(phrase);
    // After the phrase's last symbol comes its copied part, and after that the preceding phrase.
    push(phrase - 1, wanted - length);
    push(phrases.source(phrase), Math.min(wanted, length) - 1);
    return phrases.symbol(phrase);
  }

  private void push(int phrase, int wanted) {
    if (wanted > 0) {
      if (top == frames.length) {
        frames = Arrays.copyOf(frames, 2 * top);
      }
      frames[top++] = phrase;
      frames[top++] = wanted;
    }
  }
}
