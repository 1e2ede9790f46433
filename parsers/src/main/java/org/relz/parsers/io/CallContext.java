package org.relz.parsers.io;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.relz.parsers.ParseListener;

/** What a {@link Decoder} needs from the call that it is a part of. A {@code Job} provides it. */
public interface CallContext {
  /** A task that has been handed to another thread. */
  interface BackgroundTask {
    /** Waits for the task, or runs it if no thread has started it, and throws its failure. */
    void finish() throws IOException;
  }

  /** Returns who hears of stages and progress. */
  ParseListener listener();

  /** Hands work to another thread of the call. The result must be finished exactly once. */
  <T> BackgroundTask startInBackground(Callable<T> work);
}
