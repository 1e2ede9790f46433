package org.relz.parsers;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Short texts that are rich in repeats, over alphabets from one symbol to all bytes. */
public final class Texts {
  private Texts() {}

  public static Arbitrary<byte[]> upTo(int maxLength) {
    return Combinators.combine(
            Arbitraries.integers().between(0, maxLength),
            Arbitraries.of(1, 2, 3, 4, 5, 16, 17, 256),
            Arbitraries.of(0.0, 0.1, 0.5),
            Arbitraries.longs())
        .as(Texts::make);
  }

  public static byte[] make(int length, int alphabetSize, double copyShare, long seed) {
    Random random = new Random(seed);
    byte[] alphabet = new byte[alphabetSize];
    random.nextBytes(alphabet);
    alphabet[0] = (byte) (random.nextBoolean() ? 0 : 0xff);
    byte[] text = new byte[length];
    for (int at = 0; at < length; ) {
      if (at > 0 && random.nextDouble() < copyShare) {
        int source = random.nextInt(at);
        for (int left = 1 + random.nextInt(50); left > 0 && at < length; left--) {
          text[at++] = text[source++];
        }
      } else {
        text[at++] = alphabet[random.nextInt(alphabetSize)];
      }
    }
    return text;
  }
}
