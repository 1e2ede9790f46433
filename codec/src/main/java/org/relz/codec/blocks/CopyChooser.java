package org.relz.codec.blocks;

import org.relz.parsers.adaptive.Matcher;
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

  // Between two substitutions, a shorter stretch of DNA costs less as plain bases.
  private static final int SHORTEST_STRETCH = 4;

  private final Aligner aligner;
  private final SeedFinder seeds;
  private final NearbySources nearby;
  private final BestCopy best;

  private BlockDraft draft = new BlockDraft(0, 0);
  private byte[] chunk = new byte[0];
  private long chunkStart;
  private long chunkEnd;
  private DataKind kind = DataKind.TEXT;

  // The sequence before this position is in the draft, and the next token starts here.
  private long done;

  public CopyChooser(Matcher text, long seedMemory, int lzmaWindow) {
    this.aligner = new Aligner(text);
    this.seeds = new SeedFinder(seedMemory);
    this.nearby = new NearbySources(text);
    this.best = new BestCopy(lzmaWindow);
  }

  /**
   * Adds the next chunk, {@code bytes[0, length)}, to a draft. {@code copies} are the chunk's long
   * copies.
   */
  public void choose(
      byte[] bytes, int length, DataKind dataKind, Intervals copies, BlockDraft into) {
    chunk = bytes;
    chunkStart = done;
    chunkEnd = done + length;
    kind = dataKind;
    draft = into;
    aligner.moveTo(bytes, chunkStart);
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
      long gapEnd =
          nextCopy < copies.size() ? Math.max(searched, copies.start(nextCopy)) : chunkEnd;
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
          offer(Math.max(done, copies.start(i)), copies.end(i), copies.distance(i));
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
    long start = chunkStart - draft.openCopyLength();
    int covering = 0;
    while (covering < copies.size() && copies.start(covering) <= start) {
      covering++;
    }
    if (start < chunkStart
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
    } else {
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
      offer(aligner.extendLeft(position, alignment, done), end, alignment);
    }
  }

  private void offer(long start, long end, long alignment) {
    best.offer(start, end, alignment, done, kind, draft);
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
}
