package org.relz.contract;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Inputs that have broken other tools, by name. They are the same in every run. */
final class HardInputs {
  private HardInputs() {}

  static Map<String, byte[]> all() {
    Random random = new Random(1);
    Map<String, byte[]> inputs = new LinkedHashMap<>();
    inputs.put("empty", new byte[0]);
    inputs.put("one byte", new byte[] {(byte) 0xff});
    inputs.put("under 100 bytes", ascii("abracadabra, abracadabra; alakazam! abracadabra"));
    inputs.put("one symbol for megabytes", new byte[3_000_000]);
    inputs.put("period 2", ascii("ab".repeat(300_000)));
    inputs.put("period 7", ascii("abaabac".repeat(90_001)));
    inputs.put("near-period", ascii(("abc".repeat(331) + "ab").repeat(600)));
    inputs.put("all bytes and runs of zero", allBytes(random));
    inputs.put(
        "runs of N in DNA",
        ascii(dna(random, 30_000) + "N".repeat(600_000) + dna(random, 30_000) + "N".repeat(9_999)));
    byte[] noise = new byte[100_003];
    random.nextBytes(noise);
    inputs.put("random bytes", noise);
    inputs.put(
        "symbols absent from the reference",
        ascii(dna(random, 20_000) + "xyz~\0".repeat(3) + dna(random, 5_000) + "xyz!"));
    // A tenth of this is longer than a block of the RLZ stage.
    inputs.put("phrases longer than a buffer", ascii(dna(random, 997).repeat(5_500)));
    byte[] distinct = new byte[131];
    for (int i = 0; i < distinct.length; i++) {
      distinct[i] = (byte) i;
    }
    inputs.put("a prime number of phrases", distinct);
    inputs.put("copies in the same order and in another", copiesInTwoOrders(random));
    return inputs;
  }

  /** One copy is longer than a reference that the tight budget of the contract can index. */
  private static byte[] copiesInTwoOrders(Random random) {
    List<String> pieces = Stream.generate(() -> dna(random, 40_000)).limit(30).toList();
    List<String> shuffled = new ArrayList<>(pieces);
    Collections.shuffle(shuffled, random);
    return ascii(String.join("", pieces).repeat(2) + String.join("", shuffled));
  }

  private static byte[] allBytes(Random random) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < 2000; i++) {
      out.write(i * 7);
      out.writeBytes(new byte[random.nextInt(40)]);
    }
    return out.toByteArray();
  }

  private static String dna(Random random, int length) {
    return random
        .ints(length, 0, 4)
        .mapToObj(i -> "ACGT".substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }
}
