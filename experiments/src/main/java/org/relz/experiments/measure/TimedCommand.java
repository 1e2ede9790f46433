package org.relz.experiments.measure;

import java.io.IOException;
import java.time.Duration;

/** A parser or compressor that runs as a process of its own, as {@link Lab} sees it. */
public interface TimedCommand {
  /** Returns a text that changes whenever the command could give another result. */
  String identity();

  /** Returns how long one run may take. */
  Duration timeout();

  /** Runs the command once on the text of a task, and checks its output. */
  Outcome run(Task task) throws IOException;
}
