package org.relz.codec.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BaseCoderTest {
  /** The base coder of docs/container.md, sentence by sentence. */
  private static final class Specification {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<String, Long> chances = new HashMap<>();
    private long low;
    private long high = 0xffffffffL;

    byte[] encode(byte[] text) {
      String lastBases = "AAAAAA";
      int lastEscape = 0;
      for (byte symbol : text) {
        int base = "ACGT".indexOf(symbol & 0xff);
        int escape = base < 0 ? 1 : 0;
        bits("escape after " + lastEscape, escape, 1);
        lastEscape = escape;
        if (base < 0) {
          bits("other", symbol, 8);
        } else {
          bits(lastBases, base, 2);
          lastBases = lastBases.substring(1) + (char) symbol;
        }
      }
      out.writeBytes(ByteBuffer.allocate(4).putInt((int) low).array());
      return out.toByteArray();
    }

    private void bits(String context, int value, int count) {
      String model = context + ":";
      for (int shift = count - 1; shift >= 0; shift--) {
        int bit = (value >> shift) & 1;
        long p = chances.getOrDefault(model, 32768L);
        long split = low + (high - low) * p / 65536;
        if (bit == 1) {
          high = split;
        } else {
          low = split + 1;
        }
        chances.put(model, p + Math.floorDiv(65535L * bit - p, 256));
        while (low >> 24 == high >> 24) {
          out.write((int) (low >> 24));
          low = (low << 8) & 0xffffffffL;
          high = ((high << 8) | 0xff) & 0xffffffffL;
        }
        model += bit;
      }
    }
  }

  /** Long runs drive a model to either extreme, where the rounding matters most. */
  @Property(seed = "1", tries = 60)
  void writesAndReadsWhatTheSpecificationSays(
      @ForAll long seed,
      @ForAll @IntRange(max = 20_000) int length,
      @ForAll @IntRange(max = 13) int runBits)
      throws IOException {
    Random random = new Random(seed);
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      int fresh = random.nextInt(8) == 0 ? random.nextInt(256) : "ACGT".charAt(random.nextInt(4));
      text[i] = i > 0 && random.nextInt(1 << runBits) > 0 ? text[i - 1] : (byte) fresh;
    }
    byte[] expected = new Specification().encode(text);
    assertThat(
            StreamCoder.BASES.pack(
                text, 0, length, Level.of(Level.DEFAULT), StreamCoder.LzmaContext.PREVIOUS_BYTE))
        .isEqualTo(expected);
    byte[] decoded = new byte[length];
    assertThat(StreamCoder.BASES.unpack(new ByteArrayInputStream(expected), decoded)).isTrue();
    assertThat(decoded).isEqualTo(text);
  }
}
