package org.relz.parsers.adaptive;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.relz.parsers.adaptive.StepTimes.Step;
import org.relz.parsers.run.Workers;

/**
 * Reads the text block by block, and moves the blocks through stages that run side by side. In
 * round r, block r is read, block r − 1 is in the first stage, block r − 2 in the second, and so
 * on. The caller's thread does the reading and the last stage, so only it touches the caller's
 * stream and sink.
 */
final class BlockPipeline {
  /** A stage that consists of {@code tasks} tasks for each block, which may run side by side. */
  record Stage(Step step, int tasks, ObjIntConsumer<Block> work) {}

  /** The last stage, which may write. */
  interface LastStage {
    void accept(Block block) throws IOException;
  }

  // A round gets one more thread for each this many bytes of new text in its blocks. For fewer,
  // waking the thread would cost more than it saves.
  private static final int NEW_BYTES_PER_THREAD = 1 << 13;

  private final InputStream in;
  private final History history;
  private final Workers workers;
  private final StepTimes times;
  private final List<Stage> stages;
  private final LastStage last;

  private long round;
  private long blocksRead;
  private long bytesRead;
  private boolean textEnded;

  BlockPipeline(
      InputStream in,
      History history,
      Workers workers,
      StepTimes times,
      List<Stage> stages,
      LastStage last) {
    this.in = in;
    this.history = history;
    this.workers = workers;
    this.times = times;
    this.stages = stages;
    this.last = last;
  }

  /** Tells whether some block has yet to be read, or to pass the last stage. */
  boolean hasWork() {
    return !textEnded || round <= blocksRead + stages.size();
  }

  /** Runs one round to its end, and returns the block that was in the first stage, if one was. */
  Optional<Block> runRound() throws IOException {
    List<Workers.Task> tasks = new ArrayList<>();
    boolean spills = history.hasBlockToSpill();
    long newBytes = 0;
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      Block block = blockInStage(i).orElse(null);
      for (int task = 0; block != null && task < stage.tasks; task++) {
        int number = task;
        tasks.add(() -> times.run(stage.step, () -> stage.work.accept(block, number)));
      }
      // Spilling is one long task, like the first stage, so it has to start early too.
      if (i == 0 && spills) {
        tasks.add(() -> times.run(Step.SPILL, history::spillLatest));
      }
      newBytes += block == null ? 0 : block.newRanges.bytes();
    }
    AtomicInteger next = new AtomicInteger();
    Workers.Task share =
        () -> {
          for (int task; (task = next.getAndIncrement()) < tasks.size(); ) {
            tasks.get(task).run();
          }
        };
    Optional<Block> toRead = textEnded ? Optional.empty() : Optional.of(history.recentBlock(round));
    Optional<Block> toFinish = blockInStage(stages.size());
    List<Workers.Task> threads = new ArrayList<>();
    threads.add(
        () -> {
          if (toRead.isPresent()) {
            times.run(Step.READ, () -> toRead.get().read(in, bytesRead));
          }
          if (toFinish.isPresent()) {
            times.run(Step.CHOOSE, () -> last.accept(toFinish.get()));
          }
          share.run();
        });
    long wanted = (spills ? 3 : 2) + newBytes / NEW_BYTES_PER_THREAD;
    while (threads.size() < Math.min(workers.threads(), wanted)) {
      threads.add(share);
    }
    workers.runAll(threads);

    Optional<Block> inFirstStage = blockInStage(0);
    if (toRead.isPresent()) {
      bytesRead = toRead.get().end();
      blocksRead += toRead.get().length > 0 ? 1 : 0;
      textEnded = !toRead.get().isFull();
    }
    round++;
    return inFirstStage;
  }

  private Optional<Block> blockInStage(int stage) {
    long number = round - 1 - stage;
    return number >= 0 && number < blocksRead
        ? Optional.of(history.recentBlock(number))
        : Optional.empty();
  }

  long bytesRead() {
    return bytesRead;
  }
}
