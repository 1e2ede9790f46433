package org.relz.experiments.files;

/** Takes back clean-up that is no longer needed at Ctrl-C. */
public final class ShutdownHooks {
  private ShutdownHooks() {}

  public static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and does again what its owner has just done.
    }
  }
}
