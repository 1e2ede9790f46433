package org.relz.experiments.generators;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * A base, then copies that each differ from the one before. A position mutates with probability
 * {@code rate}, to another symbol of the base's alphabet.
 */
public final class MutatedCopies implements Generator {

  private final byte[] base;
  private final long copies;
  private final double rate;
  private final long seed;

  public MutatedCopies(byte[] base, long copies, double rate, long seed) {
    this.base = base;
    this.copies = copies;
    this.rate = rate;
    this.seed = seed;
  }

  interface Receiver {
    void accept(long number, byte[] copy) throws IOException;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    forEach((number, copy) -> out.write(copy));
  }

  /** Gives the receiver each copy in turn, in one array that is mutated between the calls. */
  void forEach(Receiver receiver) throws IOException {
    BitSet present = new BitSet();
    for (byte symbol : base) {
      present.set(symbol & 0xff);
    }
    int[] alphabet = present.stream().toArray();
    SplittableRandom random = new SplittableRandom(seed);
    byte[] current = base.clone();
    for (long copy = 0; copy < copies; copy++) {
      receiver.accept(copy, current);
      if (rate > 0 && alphabet.length > 1) {
        mutate(current, alphabet, random);
      }
    }
  }

  private void mutate(byte[] text, int[] alphabet, SplittableRandom random) {
    for (long at = gap(random); at < text.length; at += 1 + gap(random)) {
      int rank = Arrays.binarySearch(alphabet, text[(int) at] & 0xff);
      int other = (rank + 1 + random.nextInt(alphabet.length - 1)) % alphabet.length;
      text[(int) at] = (byte) alphabet[other];
    }
  }

  /**
   * Draws the number of unchanged positions before the next mutation, which has a geometric
   * distribution. StrictMath makes the result the same on every machine.
   */
  private long gap(SplittableRandom random) {
    return (int) (StrictMath.log(1 - random.nextDouble()) / StrictMath.log1p(-rate));
  }
}
