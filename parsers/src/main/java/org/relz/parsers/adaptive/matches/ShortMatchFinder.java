package org.relz.parsers.adaptive.matches;

import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.History;
import org.relz.parsers.adaptive.history.NewRanges;
import org.relz.parsers.adaptive.history.Reference;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.grams.GramTable;
import org.relz.parsers.run.Rounds;

/**
 * Steps 3 and 4: finds the short matches of each stored block, and chooses its phrases. The
 * segments of a block may run side by side. They take {@link Turns} at each part of the index and
 * at the chooser, so the result is the same for any number of threads.
 */
public final class ShortMatchFinder {
  /** Which kind of text the ladder of k-grams is made for. */
  public enum Ladder {
    AUTO,
    DNA,
    TEXT
  }

  // The most new text of a segment. With sampling it is twice this, to keep the batches large.
  private static final int SEGMENT_BYTES = 1 << 14;

  // The stations are the parts, and then the chooser.
  private static final int CHOOSER = Queries.PARTS;

  // New text is taken for DNA if SYMBOL_SAMPLES of its bytes have at most MOST_DNA_SYMBOLS values.
  private static final int SYMBOL_SAMPLES = 64;
  private static final int MOST_DNA_SYMBOLS = 10;

  // With so few symbols, only some of the parts get positions, and even chance matches are long. So
  // every part climbs the whole ladder.
  private static final int MOST_SYMBOLS_OF_FEW_PARTS = 3;

  // A block is repetitive if less than one byte in this many is new. It has so few positions that
  // every part can afford to climb the whole ladder.
  private static final int REPETITIVE = 8;

  // The slots that a table gains for each position. Sampling trades phrases for speed, and so does
  // a fuller table. In a repetitive block most positions lie in the margins, and enter nothing.
  private static final double SLOTS = 4;
  private static final double SLOTS_IF_SAMPLED = 0.8;
  private static final double SLOTS_IF_REPETITIVE = 0.4;

  private final Reference reference;
  private final int sampling;
  private final int segmentBytes;
  private final Ladder ladderChoice;
  private final GramPart[] parts = new GramPart[Queries.PARTS];
  private final PhraseChooser chooser;
  private final Turns turns = new Turns(CHOOSER + 1);
  private final Deque<Segment> idle = new ConcurrentLinkedDeque<>();

  // By number: the segments of the current block.
  private final @Nullable Segment[] found;

  /** A segment on its way through the stations. The object is then used for another. */
  private final class Segment {
    final Sampler sampler = new Sampler(sampling, segmentBytes);
    final KnownLengths known = new KnownLengths();
    final ShortMatches matches = new ShortMatches(segmentBytes);
    final GramIndexer indexer = new GramIndexer(known);
    final MatchMeasurer measurer = new MatchMeasurer(reference, matches, known);
    int from;
    int to;
    GramLadder ladder = GramLadder.TEXT;
    boolean hasFewParts;
  }

  /** Makes a finder that looks up one new position in {@code sampling}, from 1 to 8. */
  public ShortMatchFinder(History history, long tableBytes, int sampling, Ladder ladder) {
    this.reference = history.reference;
    int blockSize = history.blockSize();
    this.sampling = sampling;
    this.segmentBytes = Math.min(blockSize, sampling == 1 ? SEGMENT_BYTES : 2 * SEGMENT_BYTES);
    this.found = new Segment[blockSize / segmentBytes];
    this.ladderChoice = ladder;
    this.chooser = new PhraseChooser(history, sampling > 1);
    long partBytes = tableBytes / Queries.PARTS;
    Arrays.setAll(parts, i -> new GramPart(GramTable.growing(partBytes, history.mostAddresses())));
  }

  /** Keeps the tables at their present sizes for good, and returns how many bytes that saves. */
  public long stopGrowing() {
    return Arrays.stream(parts).mapToLong(part -> part.table.stopGrowing()).sum();
  }

  /** Returns the number of segments of a stored block; at least one. */
  public int segments(Block block) {
    return Math.max(1, (block.newRanges.bytes() + segmentBytes - 1) / segmentBytes);
  }

  /**
   * Step 3: finds the short matches of one segment, for {@link #choose}. The segments of a block
   * must be started in order, and must all be chosen before the next block starts.
   *
   * <p>The sampled positions are looked up one part at a time, and the candidates of each part are
   * measured at once. So each part starts from the matches that the parts before it have found, and
   * asks its table only for longer ones.
   */
  public void find(Block block, int number) {
    turns.run(
        () -> {
          Segment segment = Objects.requireNonNullElseGet(idle.poll(), Segment::new);
          found[number] = segment;
          segment.from = segmentStart(block, number);
          segment.to = segmentStart(block, number + 1);
          int symbols = countSymbols(block, number, segments(block));
          segment.ladder = ladderFor(symbols);
          segment.hasFewParts = symbols <= MOST_SYMBOLS_OF_FEW_PARTS;
          segment.sampler.sample(block, segment.from, segment.to, segment.ladder.shortString);
          segment.known.begin(block, segment.from, segment.to);
          for (int part = 0; part < Queries.PARTS && turns.await(part, number); part++) {
            findInPart(block, segment, part);
            turns.pass(part, number, segments(block));
          }
        });
  }

  /** Step 4: adds the phrases of a segment to {@code chosen}, as intervals that may overlap. */
  public void choose(Block block, int number, Intervals chosen) {
    turns.run(
        () -> {
          if (turns.await(CHOOSER, number)) {
            Segment segment = Objects.requireNonNull(found[number]);
            chooser.choose(
                block,
                segment.from,
                segment.to,
                segment.matches,
                segment.ladder.shortString,
                chosen);
            idle.push(segment);
            turns.pass(CHOOSER, number, segments(block));
          }
        });
  }

  /** Looks up and measures the queries of one part, in batches of equal size. */
  private void findInPart(Block block, Segment segment, int number) {
    GramLadder ladder = segment.ladder;
    GramPart part = parts[number];
    GramIndexer indexer = segment.indexer;
    int start = segment.sampler.partStart(number);
    int end = segment.sampler.partStart(number + 1);
    if (block.newRanges.bytes() < block.length / REPETITIVE) {
      part.prepare(end - start, SLOTS_IF_REPETITIVE, ladder.levels());
    } else {
      int levels = segment.hasFewParts ? ladder.levels() : ladder.levelsOf(number);
      part.prepare(end - start, sampling == 1 ? SLOTS : SLOTS_IF_SAMPLED, levels);
    }
    int batches = (end - start + GramIndexer.BATCH - 1) / GramIndexer.BATCH;
    for (; batches > 0; batches--) {
      int stop = start + (end - start) / batches;
      int count = indexer.index(block.bytes, segment.sampler.sorted, start, stop, ladder, part);
      segment.measurer.measure(block, segment.from, indexer.offsets, indexer.candidates, count);
      start = stop;
    }
  }

  /** Returns the offset at which a segment starts. All segments have as much new text. */
  private int segmentStart(Block block, int segment) {
    int segments = segments(block);
    if (segment == 0 || segment == segments) {
      return segment == 0 ? 0 : block.length;
    }
    return block.newRanges.offsetOfByte(block.newRanges.bytes() * segment / segments);
  }

  private GramLadder ladderFor(int symbols) {
    boolean isDna =
        ladderChoice == Ladder.AUTO ? symbols <= MOST_DNA_SYMBOLS : ladderChoice == Ladder.DNA;
    if (sampling == 1) {
      return isDna ? GramLadder.DNA : GramLadder.TEXT;
    }
    return isDna ? GramLadder.SAMPLED_DNA : GramLadder.SAMPLED_TEXT;
  }

  /** Counts the values in a sample of a segment's bytes, but no further than DNA could have. */
  private static int countSymbols(Block block, int segment, int segments) {
    NewRanges ranges = block.newRanges;
    boolean[] seen = new boolean[256];
    int symbols = 0;
    for (int i = 0; i < SYMBOL_SAMPLES && symbols <= MOST_DNA_SYMBOLS && ranges.size() > 0; i++) {
      int rank = ranges.bytes() * (segment * SYMBOL_SAMPLES + i) / (segments * SYMBOL_SAMPLES);
      int symbol = block.bytes[ranges.offsetOfByte(rank)] & 0xff;
      symbols += seen[symbol] ? 0 : 1;
      seen[symbol] = true;
    }
    return symbols;
  }

  /**
   * Lets the segments of a block, on several threads, pass each of some <i>stations</i> in order
   * and one at a time. Segments must be started in order, so that the one that is waited for is
   * running.
   */
  private static final class Turns {
    // By station: the segment whose turn it is.
    private final AtomicIntegerArray next;
    private volatile boolean abandoned;

    Turns(int stations) {
      next = new AtomicIntegerArray(stations);
    }

    /** Waits for a segment's turn at a station. Returns false if that will never come. */
    boolean await(int station, int segment) {
      if (next.get(station) != segment) {
        Rounds.await(() -> next.get(station) == segment || abandoned);
      }
      return !abandoned;
    }

    /** Ends a turn. After the last segment of a block, it is the turn of the next block's first. */
    void pass(int station, int segment, int segments) {
      next.set(station, (segment + 1) % segments);
    }

    /** Runs work that takes turns. If it fails, the other segments stop waiting for it. */
    void run(Runnable work) {
      try {
        work.run();
      } catch (RuntimeException | Error e) {
        abandoned = true;
        throw e;
      }
    }
  }
}
