package org.relz.experiments.measure;

import java.io.IOException;
import java.time.Duration;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/** A parser or compressor that runs as a process of its own, as {@link Lab} sees it. */
public interface TimedCommand {
  /** Returns a text that changes whenever the command could give another result. */
  String identity();

  /** Returns how long one run may take. */
  Duration timeout();

  /** Runs the command once on a text, and checks its output. */
  Outcome run(Text text, ParseOptions options) throws IOException;
}
