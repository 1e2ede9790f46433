package org.relz.baselines.lzend;

import java.util.Arrays;
import org.relz.parsers.io.RandomAccessText;

/**
 * A compacted trie of the text read backwards from the end of each final phrase, down to the cap.
 * It is a z-fast trie: a search bisects the depth with fingerprints and needs none of the text.
 *
 * <p>Inner nodes are numbered from the root, 0. The leaf of phrase p is {@code ~p}.
 */
final class PhraseTrie {
  private final PhraseList phrases;
  private final RandomAccessText text;
  private final Fingerprints window;
  private final int cap;
  private final BackwardReader reader;
  private final LongIntMap children = new LongIntMap();
  // An inner node by its handle: its string, cut at the roundest depth on the edge above it.
  private final LongIntMap handles = new LongIntMap();
  private int[] depths = new int[16];
  private int[] parents = new int[16];
  private int[] somePhrase = new int[16];
  private int[] leafParents = new int[16];
  private int nodes = 1;
  private int size;

  PhraseTrie(PhraseList phrases, RandomAccessText text, Fingerprints window, int cap) {
    this.phrases = phrases;
    this.text = text;
    this.window = window;
    this.cap = cap;
    this.reader = new BackwardReader(phrases);
  }

  /** Returns how many phrases are in the trie: the first so many. */
  int size() {
    return size;
  }

  long memory() {
    return children.memory() + handles.memory() + 12L * depths.length + 4L * leafParents.length;
  }

  /**
   * Returns a phrase whose end shares the most with the {@code length} bytes before {@code end}. It
   * does not tell how much that is. The trie must not be empty.
   */
  int closest(long end, int length) {
    int node = 0;
    for (int known = 0, most = length; known < most; ) {
      int depth = roundest(known, most);
      int found = handles.get(window.before(end, depth));
      if (found == 0 || depths[found] < depth) {
        most = depth - 1;
      } else {
        node = found;
        known = depths[found];
      }
    }
    int child = depths[node] < length ? children.get(edge(node, end)) : 0;
    return child < 0 ? ~child : somePhrase[child == 0 ? node : child];
  }

  /** Tells whether the ends of two phrases in the trie share {@code length} bytes, at least 1. */
  boolean share(int a, int b, int length) {
    return highestAtDepth(~a, length) == highestAtDepth(~b, length);
  }

  private int highestAtDepth(int node, int depth) {
    while (depths[parent(node)] >= depth) {
      node = parent(node);
    }
    return node;
  }

  /** Adds the next phrase, whose end and the cap's worth of text before it are in the window. */
  void addNext() {
    int phrase = size++;
    long end = phrases.end(phrase);
    if (phrase == leafParents.length) {
      leafParents = Arrays.copyOf(leafParents, phrase + phrase / 4);
    }
    int parent = phrase == 0 ? 0 : branchPoint(end);
    leafParents[phrase] = parent;
    if (depths[parent] < cap) {
      children.put(edge(parent, end), ~phrase);
    }
  }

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

  /** Puts a node on the edge above {@code below}, where the reader has just read {@code symbol}. */
  private int split(int below, int depth, int symbol, long end) {
    int parent = parent(below);
    int node = newNode(parent, depth, below < 0 ? ~below : somePhrase[below]);
    children.put(edge(parent, end), node);
    if (symbol >= 0) {
      children.put(((long) node << 8) | symbol, below);
    }
    handles.put(window.before(end, roundest(depths[parent], depth)), node);
    if (below < 0) {
      leafParents[~below] = node;
      return node;
    }
    parents[below] = node;
    if (roundest(depths[parent], depths[below]) <= depth) {
      long handle = window.prepend(symbol, window.before(end, depth), depth);
      for (int length = depth + 1; length < roundest(depth, depths[below]); length++) {
        handle = window.prepend(reader.next(), handle, length);
      }
      handles.put(handle, below);
    }
    return node;
  }

  private int newNode(int parent, int depth, int phrase) {
    if (nodes == depths.length) {
      depths = Arrays.copyOf(depths, nodes + nodes / 4);
      parents = Arrays.copyOf(parents, depths.length);
      somePhrase = Arrays.copyOf(somePhrase, depths.length);
    }
    depths[nodes] = depth;
    parents[nodes] = parent;
    somePhrase[nodes] = phrase;
    return nodes++;
  }

  private int parent(int node) {
    return node < 0 ? leafParents[~node] : parents[node];
  }

  /** Returns the key of the edge that the text before {@code end} takes out of a node. */
  private long edge(int node, long end) {
    return ((long) node << 8) | text.at(end - 1 - depths[node]);
  }

  /** Returns the number in {@code (low, high]} with the most trailing zeros. */
  private static int roundest(int low, int high) {
    return high & -Integer.highestOneBit(low ^ high);
  }
}
