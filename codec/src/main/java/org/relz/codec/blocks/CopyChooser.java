package org.relz.codec.blocks;

import java.util.BitSet;
import org.relz.codec.streams.Level;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.Matcher;
import org.relz.parsers.cover.Intervals;

/**
 * Turns the sequence into tokens, a chunk at a time. It keeps only the copies that cost fewer bits
 * than their bytes would as plain bytes, as {@link BestCopy} judges. For each token, it
 * <i>offers</i> these candidates, and <i>takes</i> the best:
 *
 * <ol>
 *   <li>the recent alignments, which cost almost nothing to write again;
 *   <li>if none of them <i>pays</i>, that is, saves bits: what a search of the <i>gap</i> before
 *       the next long copy finds. In DNA that is the latest alignment continued across
 *       substitutions, or else a seed on either strand. In other data it is a source near that of
 *       the latest copy;
 *   <li>the next long copies, if no gap comes first or nothing was found in it.
 * </ol>
 */
public final class CopyChooser {
  // How many of the recent alignments are offered.
  private static final int TRIED_ALIGNMENTS = 4;

  // searchNearby looks at most RESUME_WITHIN bytes past the latest copy, and offers the recent
  // alignments at every RESUME_STEP-th position.
  private static final int RESUME_STEP = 8;
  private static final int RESUME_WITHIN = 2048;

  // A quick search looks nearby only after a copy this long, which suggests an edited version.
  private static final int VERSION_COPY = 2048;
  // Between two substitutions, a shorter stretch of DNA costs less as plain bases.
  private static final int SHORTEST_STRETCH = 4;

  private final Aligner aligner;
  private final RepeatedRecords records;
  private final SeedFinder seeds;
  private final NearbySources nearby;
  private final BestCopy best;
  private final int shortestBeforeNearby;

  private byte[] chunk = new byte[0];
  private long chunkStart;
  private long chunkEnd;
  private DataKind kind = DataKind.TEXT;
  private BlockDraft draft = new BlockDraft(0, 0);
  // The sequence before this position is in a draft, and the next token starts here.
  private long done;

  public CopyChooser(Matcher text, long tableMemory, Level level) {
    this.aligner = new Aligner(text);
    this.records = new RepeatedRecords(aligner, tableMemory / 8);
    this.seeds = new SeedFinder(tableMemory - tableMemory / 8);
    this.nearby = new NearbySources(text);
    this.best = new BestCopy(level);
    this.shortestBeforeNearby = level.searchesQuickly() ? VERSION_COPY : 0;
  }

  /**
   * Passes over the first {@code length} bytes of a chunk, which are coded already. In DNA, their
   * tokens are chosen all the same, so that their seeds are entered, and then thrown away.
   */
  public void learn(Block coded, int length) {
    if (DataKind.of(coded.bytes, length) == DataKind.DNA) {
      choose(coded, length, new BitSet(), new BlockDraft(done, length));
    }
    done = coded.start + length;
  }

  /**
   * Adds to a draft what is left of the first {@code length} bytes of a chunk.
   *
   * @param recordStarts the offsets in the chunk at which FASTA records start
   */
  public void choose(Block next, int length, BitSet recordStarts, BlockDraft into) {
    chunk = next.bytes;
    chunkStart = next.start;
    chunkEnd = chunkStart + length;
    kind = DataKind.of(chunk, length);
    draft = into;
    aligner.moveTo(chunk, chunkStart);
    Intervals copies = records.addTo(next, recordStarts);
    realignOpenCopy(copies);

    // nextCopy is the first long copy that may still be of use. No copy that pays has been found in
    // [done, searched), and the gap that is left to search is [searched, gapEnd).
    int nextCopy = 0;
    long searched = done;
    while (done < chunkEnd) {
      while (nextCopy < copies.size() && copies.end(nextCopy) <= Math.max(done, searched)) {
        nextCopy++;
      }
      searched = Math.max(done, searched);
      long nextStart = nextCopy < copies.size() ? copies.start(nextCopy) : chunkEnd;
      long gapEnd = Math.min(chunkEnd, Math.max(searched, nextStart));
      best.clear();
      if (searched == done) {
        offerRecent(done);
        // After a substitution, the alignment resumes one byte later.
        offerRecent(done + 1);
      }
      if (gapEnd > searched + 1 && !best.exists() && searchGap(searched, gapEnd)) {
        continue;
      }
      if (!best.exists() || gapEnd <= searched + 1) {
        for (int i = nextCopy; i < copies.size() && copies.start(i) <= gapEnd + 1; i++) {
          best.offer(
              Math.max(done, copies.start(i)),
              Math.min(chunkEnd, copies.end(i)),
              copies.distance(i));
        }
      }
      if (best.exists()) {
        takeBest();
      } else if (nextCopy < copies.size()) {
        // This long copy does not pay, so its bytes stay plain unless a later copy reaches back.
        searched = copies.end(nextCopy);
      } else {
        leavePlain(chunkEnd);
      }
    }
  }

  /**
   * Reconsiders the copy with which the previous chunk ended. All copies that reached the end of
   * that chunk looked equally long. If a long copy covers the same bytes and goes on further into
   * this chunk, its alignment is used instead, which saves a token.
   */
  private void realignOpenCopy(Intervals copies) {
    long start = done - draft.openCopyLength();
    int covering = 0;
    while (covering < copies.size() && copies.start(covering) <= start) {
      covering++;
    }
    if (start < done
        && covering > 0
        && copies.end(covering - 1)
            > aligner.extendRight(done, draft.recentAlignment(0), chunkEnd)) {
      draft.realignOpenCopy(copies.distance(covering - 1));
    }
  }

  /**
   * Searches the gap {@code [from, to)}, takes the first copy that pays, and tells whether there
   * was one.
   */
  private boolean searchGap(long from, long to) {
    if (kind == DataKind.DNA) {
      long recent = draft.recentAlignment(0);
      if (from == done
          && recent != 0
          && takeStretches(done, aligner.extendAcrossMismatches(done, recent, to), recent)) {
        return true;
      }
      seeds.restart();
      for (long at = from; at < to && !best.exists(); at++) {
        long alignment = seeds.next(chunk[(int) (at - chunkStart)], at);
        if (alignment != 0) {
          offerAround(at, alignment);
        }
      }
    } else if (draft.openCopyLength() >= shortestBeforeNearby) {
      searchNearby(from, Math.min(to, done + RESUME_WITHIN));
    }
    if (!best.exists()) {
      return false;
    }
    takeBest();
    return true;
  }

  /**
   * Offers copies that start in {@code [from, to)} and have a source near that of the latest copy,
   * until one pays.
   */
  private void searchNearby(long from, long to) {
    long recent = draft.recentAlignment(0);
    if (from >= to || recent <= 0) {
      return;
    }
    nearby.indexAround(done - recent, done);
    for (long at = from; at < Math.min(to, chunkEnd - NearbySources.GRAM) && !best.exists(); at++) {
      long source = nearby.find(chunk, (int) (at - chunkStart));
      if (source > 0) {
        offerAround(at, at - source);
      }
      if (at % RESUME_STEP == 0) {
        offerRecent(at);
      }
    }
  }

  private void offerRecent(long position) {
    for (int i = 0; i < TRIED_ALIGNMENTS && position < chunkEnd; i++) {
      if (draft.recentAlignment(i) != 0) {
        offerAround(position, draft.recentAlignment(i));
      }
    }
  }

  /**
   * Offers the longest exact match under an alignment that includes the byte at {@code position}.
   */
  private void offerAround(long position, long alignment) {
    long end = aligner.extendRight(position, alignment, chunkEnd);
    if (end > position) {
      best.offer(aligner.extendLeft(position, alignment, done), end, alignment);
    }
  }

  /**
   * Takes the best copy. In DNA, its alignment may also match much of the plain bytes before it.
   */
  private void takeBest() {
    if (kind == DataKind.DNA && best.start - done > SHORTEST_STRETCH) {
      takeStretches(
          aligner.extendAcrossMismatches(best.start, best.alignment, done),
          best.start,
          best.alignment);
    }
    take(best.start, best.end, best.alignment);
  }

  /**
   * Takes a copy for each stretch of {@code [from, to)} on which the alignment matches exactly, and
   * leaves the mismatches plain. Tells whether any stretch was long enough.
   */
  private boolean takeStretches(long from, long to, long alignment) {
    long before = done;
    for (long at = from; at < to; at++) {
      long start = at;
      while (at < to && aligner.matches(at, alignment)) {
        at++;
      }
      if (at - start >= SHORTEST_STRETCH) {
        take(start, at, alignment);
      }
    }
    return done > before;
  }

  private void take(long start, long end, long alignment) {
    leavePlain(start);
    draft.addCopy((int) (end - start), alignment);
    done = end;
  }

  private void leavePlain(long end) {
    if (end > done) {
      draft.addPlain(chunk, (int) (done - chunkStart), (int) (end - done), kind);
      done = end;
    }
  }

  /**
   * The cost model of the {@link CopyChooser}. Of the copies that are offered for one token, it
   * keeps the best among those that save bits. All costs are estimates, from {@link DataKind}.
   */
  private final class BestCopy {
    // A new alignment is partly an investment, since later copies may use it too. So when copies
    // are ranked, only this share of its bits counts.
    private static final double ALIGNMENT_SHARE = 0.5;

    // The extra cost of a token that has plain bytes before its copy.
    private static final int PLAIN_RUN_BITS = 2;

    long start;
    long end;
    long alignment;

    private final int window;
    private final boolean isFast;
    private double bitsPerByte = Double.MAX_VALUE;

    BestCopy(Level level) {
      this.window = level.dictionary();
      this.isFast = level.isFast();
    }

    void clear() {
      bitsPerByte = Double.MAX_VALUE;
    }

    /** Tells whether a copy has been kept since {@link #clear}. */
    boolean exists() {
      return bitsPerByte < Double.MAX_VALUE;
    }

    /**
     * Offers the copy of {@code [from, to)} under an alignment. It is kept if it saves more bits
     * than it costs, and if its token has the lowest cost so far for each byte that the token
     * covers.
     */
    void offer(long from, long to, long offered) {
      boolean near = offered > 0 && offered <= window;
      double gain = (to - from) * (near ? kind.nearGain(isFast) : kind.farGain);
      if (gain <= kind.tokenBits) {
        return;
      }
      int alignmentBits = draft.cost(offered, from);
      double rate =
          (kind.tokenBits
                  + alignmentBits * ALIGNMENT_SHARE
                  + PLAIN_RUN_BITS * Math.min(1, from - done))
              / (to - done);
      if (gain > kind.tokenBits + alignmentBits && rate < bitsPerByte) {
        bitsPerByte = rate;
        start = from;
        end = to;
        alignment = offered;
      }
    }
  }
}
