package org.relz.parsers.adaptive;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Workers;

/**
 * ReLZ with a reference that grows as the text is read: one pass, O(n) time, and any length within
 * the memory budget. The package's page explains the method.
 */
public final class AdaptiveReLz implements Parser {
  // The k-gram table has this many slots for each byte of the reference, as far as its share of the
  // budget allows. While that is cheap, it has more.
  private static final int SLOTS_PER_BYTE = 1;
  private static final int CHEAP_SLOTS_PER_BYTE = 8;
  private static final int CHEAP_SLOTS = 1 << 24;

  @Override
  public String name() {
    return "relz-adaptive";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("one pass with a reference that grows as it reads; any length")
        .asStreaming()
        .withMemory(AlgorithmInfo.Space.BUDGET, "the budget")
        .withLegendNote("ours");
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options)
        .sizedFor(text)
        .run(job -> parse(text, Layout.of(job.memory()), job, sink));
  }

  /**
   * Each block goes through four stages: it is read, its long copies are found, its new text is
   * indexed, and its phrases are chosen. In one round four consecutive blocks are each in another
   * stage, side by side. The stages only read the history, and it changes only between rounds, so
   * the phrases do not depend on the threads.
   */
  static ParseResult parse(Text text, Layout layout, Job job, PhraseSink sink) throws IOException {
    InputStream in = job.own(text.open());
    History history = new History(layout);
    LongCopyFinder finder = new LongCopyFinder(history, layout.copyTableBytes());
    GramTable table = new GramTable(layout.gramTableBytes(), history.mostAddresses());
    GramBatch indexer = new GramBatch(table);
    MinimalCover cover = new MinimalCover();
    PhraseChooser chooser = new PhraseChooser(history, cover);
    Candidates[] candidates = {new Candidates(), new Candidates()};

    job.listener().stage("parsing", text.length().orElse(-1));
    long length = 0;
    // How many blocks have been read. In round r, block r is read unless the text has ended.
    long blocks = 0;
    boolean ended = false;
    for (long round = 0; !ended || round < blocks + 3; round++) {
      List<Workers.Task> stages = new ArrayList<>();
      if (!ended) {
        Block block = history.recentBlock(round);
        long position = length;
        stages.add(() -> block.read(in, position));
      }
      if (round >= 1 && round - 1 < blocks) {
        Block block = history.recentBlock(round - 1);
        stages.add(() -> finder.find(block));
      }
      if (round >= 2 && round - 2 < blocks) {
        Block block = history.recentBlock(round - 2);
        Candidates out = candidates[(int) round & 1];
        stages.add(() -> indexer.index(block, out));
      }
      if (round >= 3) {
        Block block = history.recentBlock(round - 3);
        Candidates listed = candidates[(int) (round - 1) & 1];
        stages.add(() -> chooser.choose(block, listed));
      }
      job.workers().runAll(stages);

      if (round >= 1 && round - 1 < blocks) {
        history.store(history.recentBlock(round - 1));
        growTable(table, history);
      }
      if (!ended) {
        Block block = history.recentBlock(round);
        length = block.end();
        blocks += block.length > 0 ? 1 : 0;
        ended = !block.isFull();
      }
      cover.passOn(sink, MinimalCover.WAITING);
      job.listener().progress(length);
    }
    cover.passOn(sink, 0);
    return ParseResult.of(length, cover.passed())
        .withLevels(
            List.of(new ParseResult.Level(history.reference.heldBytes(), length, cover.passed())));
  }

  private static void growTable(GramTable table, History history) {
    long bytes = history.reference.slabBytes();
    long slots =
        Math.max(SLOTS_PER_BYTE * bytes, Math.min(CHEAP_SLOTS, CHEAP_SLOTS_PER_BYTE * bytes));
    // While the table doubles, its old slots need room too, which the history has only early on.
    table.growTo(history.isQuarterFull() ? Long.MAX_VALUE : slots, bytes);
  }
}
