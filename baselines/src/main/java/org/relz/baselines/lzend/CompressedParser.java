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
 * <p>The text is read in blocks of two caps, and {@link #append} is the step for each symbol. It
 * looks for a source in two places. The final phrases are in a {@link PhraseTrie}, which is brought
 * up to date at the start of each block. All later phrases are marked in a {@link PrefixIndex} of
 * the block and the two caps before it. The trie compares Karp-Rabin fingerprints, which may
 * collide, so the result is verified against the text.
 */
final class CompressedParser {
  private static final int LONGEST_CAP = 1 << 20;
  // The PrefixIndex covers four caps of text and the Fingerprints six, at 8 bytes a symbol. Their
  // powers take 8 bytes for each symbol of one cap, and so do lastLengthAt and lastSourceAt
  // together.
  private static final int BYTES_PER_CAP = 4 * InMemoryParser.BYTES_PER_SYMBOL + 6 * 8 + 16;
  private static final int NONE = PrefixIndex.NONE;

  private final RandomAccessText text;
  private final int cap;
  private final long memory;
  private final Job job;
  private final PhraseList phrases = new PhraseList();
  private final Fingerprints fingerprints;
  private final PhraseTrie trie;

  // Ring buffers over the latest cap positions. Entry p % cap has the length, or the source, that
  // the last phrase had when the byte at position p had just been appended.
  private final int[] lastLengthAt;
  private final int[] lastSourceAt;

  // The first phrase that entered the trie at the start of this block.
  private int firstNewInTrie;

  // The position in the text of the PrefixIndex's first byte.
  private long indexStart;

  /** The cap must be a power of two. */
  CompressedParser(RandomAccessText text, int cap, long memory, Job job) {
    this.text = text;
    this.cap = cap;
    this.memory = memory;
    this.job = job;
    this.fingerprints = new Fingerprints(cap, 6 * cap, job.options().seed());
    this.trie = new PhraseTrie(phrases, text, fingerprints, cap);
    this.lastLengthAt = new int[cap];
    this.lastSourceAt = new int[cap];
  }

  /** Returns the largest cap whose arrays leave two thirds of the memory to the phrases. */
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
      throw new IOException(
          "two different strings had the same fingerprint, so the parse is wrong; run again with another --seed",
          e);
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
    // Move the phrases that have become final into the trie. They started at most three caps before
    // this block, and the trie needs the fingerprints of one more cap before that.
    firstNewInTrie = trie.size();
    fingerprints.load(text, Math.max(0, from - 4L * cap), to);
    while (trie.size() < phrases.size() && phrases.start(trie.size()) < from - cap) {
      Interrupts.check();
      phrases.setFingerprint(
          trie.size(), fingerprints.before(phrases.end(trie.size()), phrases.length(trie.size())));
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
      index.readAhead((int) (position - indexStart));
      append(position, index);
    }
    job.listener().progress(to);
  }

  /** Returns the heap that the arrays for a cap take, whatever the text. */
  private static long fixedMemory(int cap) {
    return (long) BYTES_PER_CAP * cap;
  }

  private void checkMemory(long position) throws LimitExceededException {
    if (phrases.memory() + trie.memory() + fixedMemory(cap) > memory) {
      throw new LimitExceededException(
          "lz-end's phrases outgrew the memory at byte "
              + position
              + " of "
              + text.size()
              + "; it needs a larger budget");
    }
  }

  /** Appends the byte at a position to the parse: it merges, extends or begins a phrase. */
  private void append(long position, PrefixIndex index) {
    int last = phrases.size() - 1;
    if (last < 0) {
      setLast(0, position, 0);
      return;
    }
    int lastLength = phrases.length(last);
    int lastTwoLength = last == 0 ? cap : lastLength + phrases.length(last - 1);
    int candidate =
        trie.size() == 0
            ? NONE
            : trie.closest(position, lastTwoLength < cap ? lastTwoLength : lastLength);
    int source = lastLength < cap ? sourceOf(position, lastLength, candidate, index, NONE) : NONE;
    int merged =
        source != NONE && lastTwoLength < cap
            ? sourceOf(position, lastTwoLength, candidate, index, index.rank(lastByte(last - 1)))
            : NONE;
    if (merged != NONE) {
      // Merge.
      index.unmark(lastByte(last - 1));
      setLast(last - 1, position, merged);
    } else if (source != NONE) {
      // Extend.
      setLast(last, position, source);
    } else {
      // Begin.
      index.mark(lastByte(last));
      setLast(last + 1, position, 0);
    }
  }

  private void setLast(int phrase, long position, int source) {
    phrases.setLast(phrase, position + 1, source, text.at(position));
    lastLengthAt[(int) position & (cap - 1)] = phrases.length(phrase);
    lastSourceAt[(int) position & (cap - 1)] = source;
  }

  /**
   * Returns a phrase that ends with the {@code length} bytes before a position, or NONE.
   *
   * <p>The trie's candidate is tried before the index, and must be: {@link #finalPhraseEndsWith}
   * later takes a source outside the trie as proof that no phrase in the trie would have done. With
   * the other order it would miss sources, and the parse would not be greedy.
   *
   * @param candidate the final phrase that shares the longest suffix with the text so far, or NONE
   * @param excluded the rank in the index of a phrase end that a merge would remove, or NONE
   */
  private int sourceOf(long position, int length, int candidate, PrefixIndex index, int excluded) {
    if (candidate != NONE && finalPhraseEndsWith(candidate, position, length)) {
      return candidate;
    }
    int rank = index.find((int) (position - 1 - indexStart), length, excluded);
    return rank == NONE
        ? NONE
        : phrases.endingAt(indexStart + index.position(rank) + 1, trie.size());
  }

  /**
   * Tells whether a phrase in the trie ends with the {@code length} bytes before a position, which
   * are the last phrase or the last two. The text around most phrases in the trie is not at hand,
   * so there are three cases:
   *
   * <ol>
   *   <li>The phrase has just entered the trie. Its text is still in the fingerprints' window.
   *   <li>The phrase is at least as long as those bytes. They can then only be the last phrase
   *       alone, and its copied part is compared with that of the phrase, through their sources.
   *   <li>The phrase is shorter. Its stored fingerprint is compared with the end of those bytes.
   *       The rest must be what the preceding phrase ends with. If it is, the parse has found so
   *       before: one byte after that rest, it was the copied part of the last phrase. So the
   *       source chosen at that time is compared with the preceding phrase.
   * </ol>
   */
  private boolean finalPhraseEndsWith(int phrase, long position, int length) {
    int last = phrases.size() - 1;
    if (phrases.symbol(phrase) != phrases.symbol(last) || phrases.end(phrase) < length) {
      return false;
    }
    if (phrase >= firstNewInTrie) {
      // Case 1. The other cases need the phrase to have been in the trie when sources were chosen.
      return fingerprints.before(phrases.end(phrase), length)
          == fingerprints.before(position, length);
    }
    int phraseLength = phrases.length(phrase);
    if (phraseLength >= length) {
      // Case 2.
      return length == phrases.length(last)
          && (length == 1 || endAlike(phrases.source(last), phrases.source(phrase), length - 1));
    }
    // Case 3.
    int before = (int) (position - phraseLength) & (cap - 1);
    return lastLengthAt[before] - 1 == length - phraseLength
        && phrases.fingerprint(phrase) == fingerprints.before(position, phraseLength)
        && endAlike(lastSourceAt[before], phrase - 1, length - phraseLength);
  }

  /** Tells whether a source is in the trie, and ends with the same bytes as a phrase there. */
  private boolean endAlike(int source, int inTrie, int length) {
    return source < trie.size() && trie.endAlike(source, inTrie, length);
  }

  /** Returns the position of a phrase's last byte within the {@link PrefixIndex}. */
  private int lastByte(int phrase) {
    return (int) (phrases.end(phrase) - 1 - indexStart);
  }
}
