package org.relz.parsers.adaptive;

/** {@link AdaptiveReLz} with a sampling that makes about a tenth more phrases, in less time. */
public final class FastReLz extends AdaptiveReLz {
  private static final int SAMPLING = 3;

  public FastReLz() {
    super("relz-fast", "relz-adaptive that looks up a sample of positions; the fastest", SAMPLING);
  }
}
