package org.relz.parsers.adaptive;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.parsers.adaptive.StepTimes.Step;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.History;
import org.relz.parsers.run.Pipeline;
import org.relz.parsers.run.Rounds;
import org.relz.parsers.run.Workers;

/**
 * Moves the blocks of the text through the {@link Stage}s, in rounds. In round r, block r is read,
 * block r − 1 is in the next stage, and so on. The tasks of one round run side by side.
 */
final class BlockPipeline {
  private final InputStream in;
  private final History history;
  private final Rounds rounds;
  private final StepTimes times;
  private final List<Workers.Task> tasks = new ArrayList<>();

  private long round;
  private long blocksRead;
  private long bytesRead;
  private boolean textEnded;

  BlockPipeline(InputStream in, History history, Workers workers, StepTimes times) {
    this.in = in;
    this.history = history;
    this.rounds = new Rounds(workers);
    this.times = times;
  }

  /** Tells whether some block has yet to be read, or to pass the last stage. */
  boolean hasWork() {
    return !textEnded || round < blocksRead + Stage.values().length - 1;
  }

  /** Returns the block that is in a stage in this round, if one is. */
  Optional<Block> in(Stage stage) {
    long number = round - stage.delay();
    boolean exists = stage == Stage.READ ? !textEnded : number >= 0 && number < blocksRead;
    return exists ? Optional.of(history.recentBlock(number)) : Optional.empty();
  }

  /**
   * Adds a task for the block that is in a stage in this round, if one is. Tasks start in the order
   * in which they were added, each on any thread.
   */
  void add(Stage stage, Pipeline.Receiver<Block> work) {
    in(stage).ifPresent(block -> tasks.add(() -> work.accept(block)));
  }

  /** Adds a task whose time counts toward one step. */
  void add(Stage stage, Step step, Pipeline.Receiver<Block> work) {
    add(stage, block -> times.run(step, () -> work.accept(block)));
  }

  /**
   * Runs the tasks that were added. Before it joins in, the caller's thread reads a block and does
   * the last stage, so only that thread touches the caller's stream and sink.
   */
  void runRound(Pipeline.Receiver<Block> lastStage) throws IOException {
    Optional<Block> toRead = in(Stage.READ);
    Optional<Block> toWrite = in(Stage.WRITE);
    rounds.run(
        () -> {
          if (toRead.isPresent()) {
            times.run(Step.READ, () -> toRead.get().read(in, bytesRead));
          }
          if (toWrite.isPresent()) {
            times.run(Step.WRITE, () -> lastStage.accept(toWrite.get()));
          }
        },
        List.copyOf(tasks));
    tasks.clear();

    if (toRead.isPresent()) {
      bytesRead = toRead.get().end();
      blocksRead += toRead.get().length > 0 ? 1 : 0;
      textEnded = !toRead.get().isFull();
    }
    round++;
  }

  long bytesRead() {
    return bytesRead;
  }
}
