package org.relz.parsers.adaptive;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.adaptive.StepTimes.Step;
import org.relz.parsers.adaptive.copies.AnchorList;
import org.relz.parsers.adaptive.copies.Effort;
import org.relz.parsers.adaptive.copies.LongCopyFinder;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.History;
import org.relz.parsers.adaptive.matches.ShortMatchFinder;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.cover.MinimalCover;
import org.relz.parsers.cover.Trimmer;
import org.relz.parsers.run.Job;

/**
 * ReLZ with a reference that grows as the text is read: one pass, O(n) time, and any length within
 * the memory budget. The package's page explains the method.
 */
public sealed class AdaptiveReLz implements Parser permits FastReLz {
  private final String name;
  private final String description;
  private final AlgorithmOption<Integer> sampling;

  public AdaptiveReLz() {
    this("relz-adaptive", "one pass with a reference that grows as it reads; any length", 1);
  }

  AdaptiveReLz(String name, String description, int sampling) {
    this.name = name;
    this.description = description;
    this.sampling = Tuning.sampling(sampling);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of(description)
        .asStreaming()
        .withMemory(AlgorithmInfo.Space.BUDGET, "the budget")
        .withLegendNote("ours")
        .withOptions(
            sampling,
            Tuning.MISMATCH_TRIE,
            Tuning.RECENT_DISTANCES,
            Tuning.GRAM_LADDER,
            Tuning.GRAM_TABLE_PERCENT);
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return parse(text, options, sink, new StepTimes());
  }

  ParseResult parse(Text text, ParseOptions options, PhraseSink sink, StepTimes times)
      throws IOException {
    Tuning tuning = Tuning.of(options, sampling);
    return new Job(options)
        .sizedFor(text)
        .run(job -> parse(text, MemoryPlan.of(job.memory(), tuning), tuning, job, sink, times));
  }

  /**
   * The method as a whole. For each block: find its long copies, store it, find the short matches
   * of its new text, choose its phrases, and write them.
   *
   * <p>Consecutive blocks are in different steps at the same time. The steps that run side by side
   * only read the history. Storing changes it, and so happens between rounds. That is why the
   * phrases do not depend on the number of threads.
   */
  static ParseResult parse(
      Text text, MemoryPlan plan, Tuning tuning, Job job, PhraseSink sink, StepTimes times)
      throws IOException {
    History history = job.own(new History(plan.history(), job.options().tempDirectory()));
    LongCopyFinder copies =
        new LongCopyFinder(
            history, plan.copyTableBytes(), tuning.mismatchTrie(), tuning.recentDistances());
    ShortMatchFinder matches =
        new ShortMatchFinder(
            history, plan.gramTableBytes(), tuning.sampling(), tuning.gramLadder());
    Ring<AnchorList> anchors = new Ring<>(Stage.HASH, Stage.FIND, AnchorList::new);
    Ring<Intervals> chosen = new Ring<>(Stage.MATCH, Stage.WRITE, Intervals::new);
    MinimalCover cover = new MinimalCover();
    Trimmer phrases = new Trimmer(sink);
    BlockPipeline blocks = new BlockPipeline(job.own(text.open()), history, job.workers(), times);

    job.listener().stage("parsing", text.length().orElse(-1));
    while (blocks.hasWork()) {
      // The tasks that cannot be divided start first, and the segments fill the rest of the round.
      Effort effort = history.isMostlyNew() ? Effort.SPARING : Effort.THOROUGH;
      blocks.add(Stage.FIND, Step.FIND, block -> copies.find(block, effort, anchors.of(block)));
      if (history.hasBlockToSpill()) {
        blocks.add(Stage.MATCH, Step.SPILL, block -> history.spillLatest());
      }
      if (effort == Effort.SPARING) {
        blocks.add(Stage.HASH, Step.HASH, block -> anchors.of(block).fill(block));
      }
      for (int i = 0; i < blocks.in(Stage.MATCH).map(matches::segments).orElse(0); i++) {
        int segment = i;
        blocks.add(
            Stage.MATCH,
            block -> {
              times.run(Step.MATCH, () -> matches.find(block, segment));
              times.run(Step.CHOOSE, () -> matches.choose(block, segment, chosen.of(block)));
            });
      }
      Optional<Block> searched = blocks.in(Stage.FIND);
      blocks.runRound(block -> cover.takeAll(chosen.of(block), phrases));

      if (searched.isPresent()) {
        times.run(Step.STORE, () -> history.store(searched.get()));
      }
      if (history.isFillingWithCopies()) {
        history.enlarge(matches.stopGrowing());
      }
      job.listener().progress(blocks.bytesRead());
    }
    cover.passOn(phrases, 0);

    long length = blocks.bytesRead();
    return ParseResult.of(length, cover.passed())
        .withLevels(
            List.of(new ParseResult.Level(history.reference.heldBytes(), length, cover.passed())));
  }

  /**
   * Holds what a block carries from one {@link Stage} to a later one. It has an object for each
   * block that can be on that way at the same time, and then uses them again.
   */
  private static final class Ring<T> {
    private final List<T> objects;

    Ring(Stage first, Stage last, Supplier<T> fresh) {
      objects = Stream.generate(fresh).limit(first.blocksThrough(last)).toList();
    }

    T of(Block block) {
      return objects.get((int) (block.number() % objects.size()));
    }
  }
}
