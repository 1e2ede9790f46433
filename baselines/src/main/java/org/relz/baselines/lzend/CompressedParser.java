package org.relz.baselines.lzend;

import java.io.IOException;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseListener;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.Verifier;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Job;

/**
 * LZ-End in O(z + cap) space (Kempa and Kosolobov, "LZ-End parsing in compressed space"), where no
 * phrase is longer than the cap. The parse is the greedy one if that has no longer phrase.
 *
 * <p>The text is read a block at a time. Recent phrases are found through a {@link PrefixIndex} of
 * the block and what lies just before it, and older ones, which can no longer change, through a
 * {@link PhraseTrie}. Fingerprints may collide, so the result is verified against the text.
 */
final class CompressedParser {
  private static final int LONGEST_CAP = 1 << 20;
  // The index of four caps, the fingerprints of six, and the history and the powers of one each.
  private static final int BYTES_PER_CAP = 4 * InMemoryParser.BYTES_PER_SYMBOL + 6 * 8 + 16;
  private static final int NONE = PrefixIndex.NONE;

  private final RandomAccessText text;
  private final int cap;
  private final long memory;
  private final Job job;
  private final PhraseList phrases = new PhraseList();
  private final Fingerprints window;
  private final PhraseTrie trie;
  // For the last cap positions: the length and the source of the last phrase just after each.
  private final int[] pastLengths;
  private final int[] pastSources;
  private int firstRecent;
  private long indexStart;

  /** The cap must be a power of two. */
  CompressedParser(RandomAccessText text, int cap, long memory, Job job) {
    this.text = text;
    this.cap = cap;
    this.memory = memory;
    this.job = job;
    this.window = new Fingerprints(cap, 6 * cap, job.options().seed());
    this.trie = new PhraseTrie(phrases, text, window, cap);
    this.pastLengths = new int[cap];
    this.pastSources = new int[cap];
  }

  /** Returns the cap that leaves the phrases over two thirds of the memory. */
  static int capFor(long memory) {
    return (int) Math.max(1, Math.min(LONGEST_CAP, Long.highestOneBit(memory / 3 / BYTES_PER_CAP)));
  }

  void parse(PairWriter out) throws IOException {
    job.listener().stage("LZ-End", text.size());
    for (long from = 0; from < text.size(); from += 2L * cap) {
      parseBlock(from, Math.min(text.size(), from + 2L * cap));
    }
    Verifier verifier = new Verifier(text, new ParseListener() {});
    try {
      write(new PairWriter(verifier));
      verifier.finish();
    } catch (InvalidPhrasesException e) {
      throw new IOException("two fingerprints collided; run again with another --seed", e);
    }
    write(out);
  }

  private void write(PairWriter out) throws IOException {
    for (int i = 0; i < phrases.size(); i++) {
      Interrupts.checkAt(i);
      out.write(phrases.end(phrases.source(i)), phrases.length(i), phrases.symbol(i));
    }
  }

  private void parseBlock(long from, long to) throws IOException {
    // A phrase that started more than a cap ago can never be merged again. Those that became final
    // during the last block started at most three caps ago, and the trie wants a cap before that.
    firstRecent = trie.size();
    window.load(text, Math.max(0, from - 4L * cap), to);
    while (trie.size() < phrases.size() && phrases.start(trie.size()) < from - cap) {
      Interrupts.check();
      phrases.setFingerprint(
          trie.size(), window.before(phrases.end(trie.size()), phrases.length(trie.size())));
      trie.addNext();
      checkMemory(from);
    }
    indexStart = Math.max(0, from - 2L * cap);
    PrefixIndex index = new PrefixIndex(text, indexStart, (int) (to - indexStart), job.workers());
    for (int phrase = trie.size(); phrase < phrases.size() - 1; phrase++) {
      index.mark(lastByte(phrase));
    }
    for (long position = from; position < to; position++) {
      Interrupts.checkAt(position);
      append(position, index);
    }
    job.listener().progress(to);
  }

  private void checkMemory(long position) throws LimitExceededException {
    if (phrases.memory() + trie.memory() + (long) BYTES_PER_CAP * cap > memory) {
      throw new LimitExceededException(
          "lz-end's phrases outgrew the memory at byte "
              + position
              + " of "
              + text.size()
              + "; raise --memory");
    }
  }

  /** Takes in the symbol at a position. A source in the trie is preferred, as its checks need. */
  private void append(long position, PrefixIndex index) {
    int last = phrases.size() - 1;
    if (last < 0) {
      setLast(0, position, 0);
      return;
    }
    int one = phrases.length(last);
    int two = last == 0 ? cap : one + phrases.length(last - 1);
    int old = trie.size() == 0 ? NONE : trie.closest(position, two < cap ? two : one);
    int source = one < cap ? sourceOf(position, one, old, index, NONE) : NONE;
    int merged =
        source != NONE && two < cap
            ? sourceOf(position, two, old, index, index.rank(lastByte(last - 1)))
            : NONE;
    if (merged != NONE) {
      index.unmark(lastByte(last - 1));
      setLast(last - 1, position, merged);
    } else if (source != NONE) {
      setLast(last, position, source);
    } else {
      index.mark(lastByte(last));
      setLast(last + 1, position, 0);
    }
  }

  private void setLast(int phrase, long position, int source) {
    phrases.setLast(phrase, position + 1, source, text.at(position));
    pastLengths[(int) position & (cap - 1)] = phrases.length(phrase);
    pastSources[(int) position & (cap - 1)] = source;
  }

  /** Returns a phrase that ends with the {@code length} bytes before a position, or NONE. */
  private int sourceOf(long position, int length, int old, PrefixIndex index, int excluded) {
    if (old != NONE && endsWith(old, position, length)) {
      return old;
    }
    int rank = index.find((int) (position - 1 - indexStart), length, excluded);
    return rank == NONE
        ? NONE
        : phrases.endingAt(indexStart + index.position(rank) + 1, trie.size());
  }

  /**
   * Tells whether the text up to the end of a phrase in the trie ends with the last {@code length}
   * bytes, which are one or two whole phrases. If it does, then those bytes less the phrase were
   * once the copied part of the last phrase, and that source can be compared within the trie.
   */
  private boolean endsWith(int phrase, long position, int length) {
    int last = phrases.size() - 1;
    if (phrases.symbol(phrase) != phrases.symbol(last) || phrases.end(phrase) < length) {
      return false;
    }
    if (phrase >= firstRecent) {
      // It may not have been in the trie when that source was chosen, but it is in the window.
      return window.before(phrases.end(phrase), length) == window.before(position, length);
    }
    int own = phrases.length(phrase);
    if (own >= length) {
      return length == phrases.length(last)
          && (length == 1 || share(phrases.source(last), phrases.source(phrase), length - 1));
    }
    int then = (int) (position - own) & (cap - 1);
    return pastLengths[then] - 1 == length - own
        && phrases.fingerprint(phrase) == window.before(position, own)
        && share(pastSources[then], phrase - 1, length - own);
  }

  private boolean share(int source, int inTrie, int length) {
    return source < trie.size() && trie.share(source, inTrie, length);
  }

  private int lastByte(int phrase) {
    return (int) (phrases.end(phrase) - 1 - indexStart);
  }
}
