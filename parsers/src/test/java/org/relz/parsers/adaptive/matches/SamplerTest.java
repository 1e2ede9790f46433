package org.relz.parsers.adaptive.matches;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.Versions;

class SamplerTest {
  /** Returns the picked offsets, after checking that each part has its own in order. */
  private static List<Integer> picked(Block block, int from, int to, int sampling, int length) {
    Sampler sampler = new Sampler(sampling, block.length);
    sampler.sample(block, from, to, length);
    List<Integer> offsets = new ArrayList<>();
    Map<List<Byte>, Integer> partOfPair = new HashMap<>();
    for (int part = 0; part < Queries.PARTS; part++) {
      int start = offsets.size();
      for (int i = sampler.partStart(part); i < sampler.partStart(part + 1); i++) {
        int offset = Queries.offset(sampler.sorted[i]);
        int range = block.newRanges.firstEndingAfter(offset);
        assertThat(Queries.address(sampler.sorted[i]))
            .isEqualTo(block.newRanges.address(range) + offset - block.newRanges.from(range));
        List<Byte> pair = List.of(block.bytes[offset], block.bytes[offset + 1]);
        assertThat(partOfPair.put(pair, part)).isIn(null, part);
        offsets.add(offset);
      }
      assertThat(offsets.subList(start, offsets.size())).isSorted();
    }
    return offsets.stream().sorted().toList();
  }

  private static int hash(byte[] text, int at, int length) {
    int folded = 0;
    for (int i = length - 1; i >= 0; i--) {
      folded = ((folded << 2 | folded >>> 6) ^ text[at + i]) & 0xff;
    }
    return (folded * Sampler.SCRAMBLE & 0xff) >>> 1;
  }

  /** Tells whether the first string with the least hash is the middle one. */
  private static boolean isSyncmer(byte[] text, int at, int sampling, int length) {
    int least = 0;
    for (int i = 1; i < sampling; i++) {
      least = hash(text, at + i, length) < hash(text, at + least, length) ? i : least;
    }
    return least == sampling / 2;
  }

  @Property(seed = "1", tries = 60)
  void picksTheOpenSyncmersOfTheSegment(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int sampling,
      @ForAll @IntRange(min = 1, max = 256) int alphabetSize,
      @ForAll @IntRange(max = 2500) int from,
      @ForAll @IntRange(max = 2500) int bytes,
      @ForAll boolean isDna)
      throws IOException {
    Block block = Versions.storedAsNewText(Versions.random(5000, alphabetSize, new Random(seed)));
    int length = isDna ? 4 : 2;
    assertThat(picked(block, from, from + bytes, sampling, length))
        .isEqualTo(
            IntStream.range(from, from + bytes)
                .filter(at -> isSyncmer(block.bytes, at, sampling, length))
                .boxed()
                .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 8})
  void picksAboutOnePositionInAsManyAsTheSamplingSays(int sampling) throws IOException {
    byte[] bases = new byte[6000];
    Random random = new Random(1);
    for (int i = 0; i < bases.length; i++) {
      bases[i] = (byte) "ACGT".charAt(random.nextInt(4));
    }
    assertThat(picked(Versions.storedAsNewText(bases), 0, 6000, sampling, 4).size() * sampling)
        .isBetween(5400, 6600);
  }
}
