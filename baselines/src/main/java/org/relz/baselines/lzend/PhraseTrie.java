package org.relz.baselines.lzend;

import java.util.Arrays;
import org.relz.parsers.io.RandomAccessText;

/**
 * A compacted trie with one string for each final phrase: the text read backwards from the phrase's
 * end, for at most a cap of bytes. Phrases that end alike thus share a path from the root.
 *
 * <p>It is a z-fast trie (Belazzougui, Boldi and Vigna), which stores no edge labels. The
 * <i>2-fattest</i> number of an interval is the one with the most trailing zero bits. The
 * <i>handle</i> of an inner node is its string, cut at the 2-fattest depth on the edge above it. A
 * binary search that always tries the 2-fattest depth of its interval is sure to hit the handles on
 * its path, so it needs only a table of their fingerprints.
 *
 * <p>Inner nodes are numbered from the root, 0. The leaf of phrase p is the negative number {@code
 * ~p}.
 */
final class PhraseTrie {
  private final PhraseList phrases;
  private final RandomAccessText text;
  private final Fingerprints fingerprints;
  private final int cap;
  private final BackwardReader reader;

  // The key (node << 8) | first byte of an edge gives the child.
  private final LongIntMap children = new LongIntMap();

  // The fingerprint of a handle gives its inner node.
  private final LongIntMap handles = new LongIntMap();

  // For each inner node: the length of its string, its parent, and any one phrase in its subtree.
  private int[] depths = new int[16];
  private int[] parents = new int[16];
  private int[] phraseBelow = new int[16];

  // For each phrase, the parent of its leaf.
  private int[] leafParents = new int[16];
  private int nodes = 1;
  private int size;

  PhraseTrie(PhraseList phrases, RandomAccessText text, Fingerprints fingerprints, int cap) {
    this.phrases = phrases;
    this.text = text;
    this.fingerprints = fingerprints;
    this.cap = cap;
    this.reader = new BackwardReader(phrases);
  }

  /** Returns the number of phrases in the trie. They are the first phrases of the parse. */
  int size() {
    return size;
  }

  long memory() {
    return children.memory() + handles.memory() + 12L * depths.length + 4L * leafParents.length;
  }

  /**
   * Returns a phrase that shares the longest suffix with the {@code length} bytes before {@code
   * end}. The length of that suffix stays unknown, since edges have no labels. The trie must not be
   * empty.
   */
  int closest(long end, int length) {
    int node = 0;
    for (int known = 0, most = length; known < most; ) {
      int depth = twoFattest(known, most);
      int found = handles.get(fingerprints.before(end, depth));
      if (found == 0 || depths[found] < depth) {
        most = depth - 1;
      } else {
        node = found;
        known = depths[found];
      }
    }
    int child = depths[node] < length ? children.get(edgeKey(node, end)) : 0;
    return child < 0 ? ~child : phraseBelow[child == 0 ? node : child];
  }

  /** Tells whether two phrases in the trie end with the same {@code length} bytes, at least 1. */
  boolean endAlike(int a, int b, int length) {
    return highestAtDepth(~a, length) == highestAtDepth(~b, length);
  }

  /** Returns the highest ancestor of a node, or the node itself, with at least this depth. */
  private int highestAtDepth(int node, int depth) {
    while (depths[parent(node)] >= depth) {
      node = parent(node);
    }
    return node;
  }

  /** Adds the next phrase. The fingerprints' window must hold the cap of text before its end. */
  void addNext() {
    int phrase = size++;
    long end = phrases.end(phrase);
    if (phrase == leafParents.length) {
      leafParents = Arrays.copyOf(leafParents, phrase + phrase / 4);
    }
    int parent = phrase == 0 ? 0 : branchPoint(end);
    leafParents[phrase] = parent;
    if (depths[parent] < cap) {
      children.put(edgeKey(parent, end), ~phrase);
    }
  }

  /**
   * Returns the node at which the text, read backwards from {@code end}, leaves the trie, and makes
   * that node if it lies within an edge. The depth is found by spelling out the closest phrase.
   */
  private int branchPoint(long end) {
    int other = closest(end, (int) Math.min(cap, end));
    reader.startAt(other, cap);
    int shared = 0;
    int symbol = reader.next();
    while (symbol >= 0 && symbol == text.at(end - 1 - shared)) {
      shared++;
      symbol = reader.next();
    }
    if (shared == 0) {
      return 0;
    }
    int below = highestAtDepth(~other, shared);
    return below >= 0 && depths[below] == shared ? below : split(below, shared, symbol, end);
  }

  /**
   * Puts a node at a depth on the edge above {@code below}, and returns it. The reader has just
   * read {@code symbol}, the next byte on that edge, or -1 if the edge has no more. The text before
   * {@code end} spells the new node's string.
   */
  private int split(int below, int depth, int symbol, long end) {
    int parent = parent(below);
    int node = newNode(parent, depth, below < 0 ? ~below : phraseBelow[below]);
    children.put(edgeKey(parent, end), node);
    if (symbol >= 0) {
      children.put(((long) node << 8) | symbol, below);
    }
    handles.put(fingerprints.before(end, twoFattest(depths[parent], depth)), node);
    if (below < 0) {
      leafParents[~below] = node;
      return node;
    }
    parents[below] = node;
    // If the old handle of `below` lay on the upper part of the edge, the new node has taken it
    // over. The new handle of `below` is longer, and its further bytes come from the reader.
    if (twoFattest(depths[parent], depths[below]) <= depth) {
      long handle = fingerprints.prepend(symbol, fingerprints.before(end, depth), depth);
      for (int length = depth + 1; length < twoFattest(depth, depths[below]); length++) {
        handle = fingerprints.prepend(reader.next(), handle, length);
      }
      handles.put(handle, below);
    }
    return node;
  }

  private int newNode(int parent, int depth, int phrase) {
    if (nodes == depths.length) {
      depths = Arrays.copyOf(depths, nodes + nodes / 4);
      parents = Arrays.copyOf(parents, depths.length);
      phraseBelow = Arrays.copyOf(phraseBelow, depths.length);
    }
    depths[nodes] = depth;
    parents[nodes] = parent;
    phraseBelow[nodes] = phrase;
    return nodes++;
  }

  private int parent(int node) {
    return node < 0 ? leafParents[~node] : parents[node];
  }

  /** Returns the key of the edge that the text before {@code end} takes out of a node. */
  private long edgeKey(int node, long end) {
    return ((long) node << 8) | text.at(end - 1 - depths[node]);
  }

  /** Returns the number in {@code (low, high]} with the most trailing zeros. */
  private static int twoFattest(int low, int high) {
    return high & -Integer.highestOneBit(low ^ high);
  }

  /**
   * Spells the text backwards from the end of a phrase, from the phrases alone, in O(1) a symbol.
   */
  private static final class BackwardReader {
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
}
