package org.relz.experiments;

import org.relz.parsers.ParseListener;

/** Runs an action as a call begins one of its stages, counted from 1. Stage 0 is at once. */
final class AtStage implements ParseListener {
  private final int stage;
  private final Runnable action;
  private int stages;

  AtStage(int stage, Runnable action) {
    this.stage = stage;
    this.action = action;
    if (stage == 0) {
      action.run();
    }
  }

  @Override
  public void stage(String name, long total) {
    if (++stages == stage) {
      action.run();
    }
  }

  /** Returns how many stages have begun. */
  int stages() {
    return stages;
  }
}
