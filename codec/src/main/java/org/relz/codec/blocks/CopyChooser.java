package org.relz.codec.blocks;

import org.relz.parsers.adaptive.Copies;
import org.relz.parsers.adaptive.Matcher;

/**
 * Chooses the copies that cost less than their bytes would in the back end. Beside the long copies
 * of {@code relz-adaptive} it tries the recent alignments, which are nearly free to name again. In
 * text it also tries sources near the last one. In DNA it tries seeds on both strands, and follows
 * each alignment across substitutions.
 */
public final class CopyChooser {
  private static final int TRIED_ALIGNMENTS = 4;

  // In text, nearby sources are sought this far past the last copy, and the recent alignments are
  // tried there at every so many bytes.
  private static final int RESUME_STEP = 8;
  private static final int RESUME_WITHIN = 2048;

  // Between two substitutions, a shorter stretch of DNA costs less as plain bases.
  private static final int SHORTEST_STRETCH = 4;

  private final Aligner aligner;
  private final SeedTable seeds;
  private final NearbySources nearby;
  private final BestCopy best;

  private BlockDraft draft = new BlockDraft(0, 0);
  private byte[] block = new byte[0];
  private long blockStart;
  private long blockEnd;
  private DataKind kind = DataKind.TEXT;

  // The text before this position is in the draft.
  private long done;

  public CopyChooser(Matcher text, long seedMemory, int lzmaWindow) {
    this.aligner = new Aligner(text);
    this.seeds = new SeedTable(seedMemory);
    this.nearby = new NearbySources(text);
    this.best = new BestCopy(lzmaWindow);
  }

  /** Adds the next block of the sequence to a draft. */
  public void choose(byte[] bytes, int length, DataKind dataKind, Copies copies, BlockDraft into) {
    block = bytes;
    blockStart = done;
    blockEnd = done + length;
    kind = dataKind;
    draft = into;
    aligner.moveTo(bytes, blockStart);
    realignOpenCopy(copies);
    // The long copy that is next in turn, and how far the search for a copy has come without one.
    int next = 0;
    long searched = done;
    while (done < blockEnd) {
      while (next < copies.size() && copies.end(next) <= Math.max(done, searched)) {
        next++;
      }
      searched = Math.max(done, searched);
      long gapEnd = next < copies.size() ? Math.max(searched, copies.start(next)) : blockEnd;
      best.clear();
      if (searched == done) {
        offerRecent(done);
        offerRecent(done + 1);
      }
      if (gapEnd > searched + 1 && !best.exists() && searchGap(searched, gapEnd)) {
        continue;
      }
      if (!best.exists() || gapEnd <= searched + 1) {
        for (int i = next; i < copies.size() && copies.start(i) <= gapEnd + 1; i++) {
          offer(Math.max(done, copies.start(i)), copies.end(i), copies.distance(i));
        }
      }
      if (best.exists()) {
        takeBest();
      } else if (next < copies.size()) {
        searched = copies.end(next);
      } else {
        leavePlain(blockEnd);
      }
    }
  }

  /**
   * Copies that reached the end of the last block all looked equally long. If another one than that
   * taken turns out to go on further, it takes its place.
   */
  private void realignOpenCopy(Copies copies) {
    long start = blockStart - draft.openCopyLength();
    int covering = 0;
    while (covering < copies.size() && copies.start(covering) <= start) {
      covering++;
    }
    if (start < blockStart
        && covering > 0
        && copies.end(covering - 1)
            > aligner.extendRight(done, draft.recentAlignment(0), blockEnd)) {
      draft.realignOpenCopy(copies.distance(covering - 1));
    }
  }

  /** Takes the first copy that is found in a stretch without long copies, if any is. */
  private boolean searchGap(long from, long to) {
    if (kind == DataKind.DNA) {
      long recent = draft.recentAlignment(0);
      if (from == done
          && recent != 0
          && takeStretches(done, aligner.extendLoosely(done, recent, to), recent)) {
        return true;
      }
      seeds.restart();
      for (long at = from; at < to && !best.exists(); at++) {
        long alignment = seeds.next(block[(int) (at - blockStart)], at);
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

  private void searchNearby(long from, long to) {
    long recent = draft.recentAlignment(0);
    if (from >= to || recent <= 0) {
      return;
    }
    nearby.cover(done - recent, done);
    for (long at = from; at < Math.min(to, blockEnd - NearbySources.GRAM) && !best.exists(); at++) {
      long source = nearby.find(block, (int) (at - blockStart));
      if (source > 0) {
        offerAround(at, at - source);
      }
      if (at % RESUME_STEP == 0) {
        offerRecent(at);
      }
    }
  }

  private void offerRecent(long position) {
    for (int i = 0; i < TRIED_ALIGNMENTS && position < blockEnd; i++) {
      if (draft.recentAlignment(i) != 0) {
        offerAround(position, draft.recentAlignment(i));
      }
    }
  }

  private void offerAround(long position, long alignment) {
    long end = aligner.extendRight(position, alignment, blockEnd);
    if (end > position) {
      offer(aligner.extendLeft(position, alignment, done), end, alignment);
    }
  }

  private void offer(long start, long end, long alignment) {
    best.offer(start, end, alignment, done, kind, draft);
  }

  private void takeBest() {
    if (kind == DataKind.DNA && best.start - done > SHORTEST_STRETCH) {
      takeStretches(
          aligner.extendLoosely(best.start, best.alignment, done), best.start, best.alignment);
    }
    take(best.start, best.end, best.alignment);
  }

  /** Takes the exact stretches of an alignment with mismatches, and tells whether it had any. */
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
      draft.addPlain(block, (int) (done - blockStart), (int) (end - done), kind);
      done = end;
    }
  }
}
