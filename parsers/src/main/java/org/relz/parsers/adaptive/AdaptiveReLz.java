package org.relz.parsers.adaptive;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.adaptive.BlockPipeline.Stage;
import org.relz.parsers.adaptive.StepTimes.Step;
import org.relz.parsers.cover.MinimalCover;
import org.relz.parsers.cover.Trimmer;
import org.relz.parsers.run.Job;

/**
 * ReLZ with a reference that grows as the text is read: one pass, O(n) time, and any length within
 * the memory budget. The package's page explains the method.
 */
public final class AdaptiveReLz implements Parser {
  @Override
  public String name() {
    return "relz-adaptive";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("one pass with a reference that grows as it reads; any length")
        .asStreaming()
        .withMemory(AlgorithmInfo.Space.BUDGET, "the budget")
        .withLegendNote("ours")
        .withOptions(
            Tuning.MISMATCH_TRIE,
            Tuning.RECENT_DISTANCES,
            Tuning.GRAM_LADDER,
            Tuning.GRAM_TABLE_PERCENT);
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return parse(text, options, sink, new StepTimes());
  }

  static ParseResult parse(Text text, ParseOptions options, PhraseSink sink, StepTimes times)
      throws IOException {
    Tuning tuning = Tuning.of(options);
    return new Job(options)
        .sizedFor(text)
        .run(job -> parse(text, MemoryPlan.of(job.memory(), tuning), tuning, job, sink, times));
  }

  /**
   * The method as a whole. For each block: find its long copies, store it, index its new text,
   * measure the short matches, and choose its phrases.
   *
   * <p>Consecutive blocks are in different steps at the same time. The steps that run side by side
   * only read the history. Storing changes it, and so happens between rounds. That is why the
   * phrases do not depend on the number of threads.
   */
  static ParseResult parse(
      Text text, MemoryPlan plan, Tuning tuning, Job job, PhraseSink sink, StepTimes times)
      throws IOException {
    History history = job.own(new History(plan, job.options().tempDirectory()));
    LongCopyFinder finder = new LongCopyFinder(history, plan.copyTableBytes(), tuning);
    ShortMatchFinder matches = new ShortMatchFinder(history, plan, tuning);
    MinimalCover cover = new MinimalCover();
    Trimmer phrases = new Trimmer(sink);
    PhraseChooser chooser = new PhraseChooser(history, cover);
    BlockPipeline blocks =
        new BlockPipeline(
            job.own(text.open()),
            history,
            job.workers(),
            times,
            List.of(
                new Stage(Step.FIND, 1, (block, task) -> finder.find(block)),
                new Stage(Step.SORT, Queries.SEGMENTS, matches::sort),
                new Stage(Step.INDEX, Queries.PARTS, matches::index),
                new Stage(Step.MEASURE, Queries.SEGMENTS, matches::measure)),
            block -> {
              chooser.choose(block, matches.matchesOf(block));
              cover.passOn(phrases, MinimalCover.WAITING);
            });

    job.listener().stage("parsing", text.length().orElse(-1));
    while (blocks.hasWork()) {
      Optional<Block> searched = blocks.runRound();
      if (searched.isPresent()) {
        times.run(Step.STORE, () -> history.store(searched.get()));
        matches.prepare(searched.get());
      }
      job.listener().progress(blocks.bytesRead());
    }
    cover.passOn(phrases, 0);

    long length = blocks.bytesRead();
    return ParseResult.of(length, cover.passed())
        .withLevels(
            List.of(new ParseResult.Level(history.reference.heldBytes(), length, cover.passed())));
  }
}
