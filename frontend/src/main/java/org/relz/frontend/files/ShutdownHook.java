package org.relz.frontend.files;

import java.io.InterruptedIOException;

/** Clean-up that runs if the process is ended, as by Ctrl-C, before its owner is done. */
public final class ShutdownHook {
  private final Runnable cleanup;
  private final Thread thread;

  public ShutdownHook(Runnable cleanup) {
    this.cleanup = cleanup;
    this.thread = new Thread(cleanup);
  }

  /** Registers the clean-up, or runs it and fails if the process is already ending. */
  public void add() throws InterruptedIOException {
    try {
      Runtime.getRuntime().addShutdownHook(thread);
    } catch (IllegalStateException shuttingDown) {
      cleanup.run();
      throw new InterruptedIOException("interrupted");
    }
  }

  public void remove() {
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException shuttingDown) {
      // The process is ending and the hook will run. Cleaning up twice is harmless.
    }
  }
}
