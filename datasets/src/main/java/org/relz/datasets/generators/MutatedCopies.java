package org.relz.datasets.generators;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.relz.parsers.io.Streams;

/**
 * A base, then copies that each differ from the one before. A position mutates with probability
 * {@code rate}, to another symbol of the base's alphabet.
 */
public final class MutatedCopies implements Generator {

  /**
   * A copy is held in chunks, so that it may be longer than an array. All but the last have this
   * length, which is a multiple of that of a FASTA line.
   */
  static final int CHUNK = FastaGenomes.LINE << 18;

  /** Makes the chunks of the base anew. */
  interface Base {
    List<byte[]> chunks() throws IOException;
  }

  private final Base base;
  private final long copies;
  private final double rate;
  private final long seed;

  MutatedCopies(Base base, long copies, double rate, long seed) {
    this.base = base;
    this.copies = copies;
    this.rate = rate;
    this.seed = seed;
  }

  interface Receiver {
    void accept(long number, List<byte[]> chunks) throws IOException;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    forEach(
        (number, chunks) -> {
          for (byte[] chunk : chunks) {
            Streams.write(out, chunk, 0, chunk.length);
          }
        });
  }

  /** Gives the receiver each copy in turn, in chunks that are mutated between the calls. */
  void forEach(Receiver receiver) throws IOException {
    List<byte[]> current = base.chunks();
    boolean[] present = new boolean[256];
    for (byte[] chunk : current) {
      for (byte symbol : chunk) {
        present[symbol & 0xff] = true;
      }
    }
    int[] alphabet = IntStream.range(0, 256).filter(symbol -> present[symbol]).toArray();
    SplittableRandom random = new SplittableRandom(seed);
    for (long copy = 0; copy < copies; copy++) {
      receiver.accept(copy, current);
      if (rate > 0 && alphabet.length > 1) {
        mutate(current, alphabet, random);
      }
    }
  }

  private void mutate(List<byte[]> chunks, int[] alphabet, SplittableRandom random) {
    long at = gap(random);
    for (byte[] chunk : chunks) {
      for (; at < chunk.length; at += 1 + gap(random)) {
        int rank = Arrays.binarySearch(alphabet, chunk[(int) at] & 0xff);
        int other = (rank + 1 + random.nextInt(alphabet.length - 1)) % alphabet.length;
        chunk[(int) at] = (byte) alphabet[other];
      }
      at -= chunk.length;
    }
  }

  /**
   * Draws the number of unchanged positions before the next mutation, which has a geometric
   * distribution. StrictMath makes the result the same on every machine.
   */
  private long gap(SplittableRandom random) {
    double gap = StrictMath.log(1 - random.nextDouble()) / StrictMath.log1p(-rate);
    return (long) Math.min(gap, 0x1p60);
  }
}
