package org.relz.parsers.adaptive;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.cover.MinimalCover;
import org.relz.parsers.cover.Trimmer;
import org.relz.parsers.run.Job;

/**
 * ReLZ with a reference that grows as the text is read: one pass, O(n) time, and any length within
 * the memory budget. The package's page explains the method.
 */
public final class AdaptiveReLz implements Parser {
  // The k-gram table has SLOTS_PER_BYTE slots for each byte of new text, as far as its share
  // of the budget allows. Up to CHEAP_SLOTS slots it has CHEAP_SLOTS_PER_BYTE instead, since a
  // sparse table loses fewer entries and a small one costs little.
  private static final int SLOTS_PER_BYTE = 1;
  private static final int CHEAP_SLOTS_PER_BYTE = 8;
  private static final int CHEAP_SLOTS = 1 << 26;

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
    Tuning tuning = Tuning.of(options);
    return new Job(options)
        .sizedFor(text)
        .run(job -> parse(text, MemoryPlan.of(job.memory(), tuning), tuning, job, sink));
  }

  /**
   * The method as a whole. For each block: find its long copies, store it, index its new text, and
   * choose its phrases.
   *
   * <p>Consecutive blocks are in different steps at the same time. The three steps that run side by
   * side only read the history. Storing changes it, and so happens between rounds. That is why the
   * phrases do not depend on the number of threads.
   */
  static ParseResult parse(Text text, MemoryPlan plan, Tuning tuning, Job job, PhraseSink sink)
      throws IOException {
    History history = job.own(new History(plan, job.options().tempDirectory()));
    LongCopyFinder finder = new LongCopyFinder(history, plan.copyTableBytes(), tuning);
    GramTable table = new GramTable(plan.gramTableBytes(), history.mostAddresses());
    GramIndexer indexer = new GramIndexer(table, new GramLadder(tuning.gramLadder()));
    MinimalCover cover = new MinimalCover();
    Trimmer phrases = new Trimmer(sink);
    PhraseChooser chooser = new PhraseChooser(history, cover);
    // The indexer fills the list of one block while the chooser reads that of the block before.
    Candidates[] lists = {new Candidates(), new Candidates()};
    Function<Block, Candidates> candidates =
        block -> lists[(int) (block.start >>> plan.blockBits()) & 1];

    BlockPipeline blocks = new BlockPipeline(job.own(text.open()), history, job.workers());
    job.listener().stage("parsing", text.length().orElse(-1));
    while (blocks.hasWork()) {
      Optional<Block> searched =
          blocks.runRound(
              finder::find,
              block -> indexer.index(block, candidates.apply(block)),
              block -> {
                chooser.choose(block, candidates.apply(block));
                cover.passOn(phrases, MinimalCover.WAITING);
              });
      if (searched.isPresent()) {
        history.store(searched.get());
        growTable(table, indexer.indexed(), history);
      }
      job.listener().progress(blocks.bytesRead());
    }
    cover.passOn(phrases, 0);

    long length = blocks.bytesRead();
    return ParseResult.of(length, cover.passed())
        .withLevels(
            List.of(new ParseResult.Level(history.reference.heldBytes(), length, cover.passed())));
  }

  private static void growTable(GramTable table, long bytes, History history) {
    long slots =
        Math.max(SLOTS_PER_BYTE * bytes, Math.min(CHEAP_SLOTS, CHEAP_SLOTS_PER_BYTE * bytes));
    table.growTo(slots, history.reference.slabBytes());
  }
}
