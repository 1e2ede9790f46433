package org.relz.parsers.adaptive;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.relz.parsers.run.Workers;

/**
 * Reads the text block by block, and moves the blocks through three stages that run side by side.
 * In round r, block r is read while blocks r − 1, r − 2 and r − 3 are in the first, second and
 * third stage.
 */
final class BlockPipeline {
  /** The third stage, which may write. */
  interface LastStage {
    void accept(Block block) throws IOException;
  }

  private static final int STAGES = 3;

  private final InputStream in;
  private final History history;
  private final Workers workers;

  private long round;
  private long blocksRead;
  private long bytesRead;
  private boolean textEnded;

  BlockPipeline(InputStream in, History history, Workers workers) {
    this.in = in;
    this.history = history;
    this.workers = workers;
  }

  /** Tells whether some block has yet to be read, or to pass the last stage. */
  boolean hasWork() {
    return !textEnded || round < blocksRead + STAGES;
  }

  /**
   * Runs one round to its end, and returns the block that was in the first stage, if one was. The
   * caller's thread does the reading and the third stage, so only it touches the caller's stream
   * and sink.
   */
  Optional<Block> runRound(Consumer<Block> first, Consumer<Block> second, LastStage third)
      throws IOException {
    List<Workers.Task> tasks = new ArrayList<>();
    Optional<Block> next = textEnded ? Optional.empty() : Optional.of(history.recentBlock(round));
    Optional<Block> inThirdStage = blockInStage(3);
    tasks.add(
        () -> {
          if (next.isPresent()) {
            next.get().read(in, bytesRead);
          }
          if (inThirdStage.isPresent()) {
            third.accept(inThirdStage.get());
          }
        });
    Optional<Block> inFirstStage = blockInStage(1);
    blockInStage(2).ifPresent(block -> tasks.add(() -> second.accept(block)));
    inFirstStage.ifPresent(block -> tasks.add(() -> first.accept(block)));
    workers.runAll(tasks);

    if (!textEnded) {
      Block read = history.recentBlock(round);
      bytesRead = read.end();
      blocksRead += read.length > 0 ? 1 : 0;
      textEnded = !read.isFull();
    }
    round++;
    return inFirstStage;
  }

  private Optional<Block> blockInStage(int stage) {
    long number = round - stage;
    return number >= 0 && number < blocksRead
        ? Optional.of(history.recentBlock(number))
        : Optional.empty();
  }

  long bytesRead() {
    return bytesRead;
  }
}
