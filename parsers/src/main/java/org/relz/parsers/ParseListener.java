package org.relz.parsers;

/** Hears how a parse is going. Every call comes from the thread that called the parser. */
public interface ParseListener {
  /** Starts a stage of {@code total} steps, or of an unknown number if that is negative. */
  default void stage(String name, long total) {}

  /** Reports how many steps of the current stage are done. */
  default void progress(long done) {}

  /**
   * Reports something that the user should know about the result, such as a recursion that ended
   * early.
   */
  default void notice(String message) {}
}
