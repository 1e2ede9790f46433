package org.relz.datasets.generators;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOSupplier;
import org.relz.parsers.io.Streams;

/**
 * A base, then copies that each differ from the one before. A position mutates with probability
 * {@code rate}, to another symbol of the base's alphabet.
 *
 * @param base makes the chunks of the base anew
 * @param fasta whether each copy is written as a FASTA record, with lines of 60 bases
 */
record MutatedCopies(
    IOSupplier<List<byte[]>> base, long copies, double rate, long seed, boolean fasta)
    implements Generator {
  private static final int LINE = 60;

  /**
   * A copy is held in chunks, so that it may be longer than an array. All but the last have this
   * length, which is a multiple of that of a FASTA line.
   */
  static final int CHUNK = LINE << 18;

  @Override
  public void writeTo(OutputStream out) throws IOException {
    List<byte[]> current = base.get();
    boolean[] present = new boolean[256];
    for (byte[] chunk : current) {
      for (byte symbol : chunk) {
        present[symbol & 0xff] = true;
      }
    }
    int[] alphabet = IntStream.range(0, 256).filter(symbol -> present[symbol]).toArray();
    SplittableRandom random = new SplittableRandom(seed);
    for (long copy = 0; copy < copies; copy++) {
      if (fasta) {
        writeRecord(copy + 1, current, out);
      } else {
        for (byte[] chunk : current) {
          Streams.write(out, chunk, 0, chunk.length);
        }
      }
      if (rate > 0 && alphabet.length > 1) {
        mutate(current, alphabet, random);
      }
    }
  }

  private static void writeRecord(long number, List<byte[]> chunks, OutputStream out)
      throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
    buffered.write((">genome" + number + "\n").getBytes(US_ASCII));
    for (byte[] chunk : chunks) {
      for (int at = 0; at < chunk.length; at += LINE) {
        buffered.write(chunk, at, Math.min(LINE, chunk.length - at));
        buffered.write('\n');
      }
    }
    buffered.flush();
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
