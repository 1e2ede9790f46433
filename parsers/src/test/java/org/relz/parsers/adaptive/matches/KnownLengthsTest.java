package org.relz.parsers.adaptive.matches;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.Versions;

class KnownLengthsTest {
  private static final int FROM = 100;
  private static final int TO = 900;

  @Property(seed = "1", tries = 50)
  void eachOffsetHasTheLongestRestOfAMatchOrCopyThatCoversIt(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Block block = Versions.storedAsNewText(new byte[1200]);
    int[] expected = new int[block.length];
    int copyEnd = FROM + random.nextInt(400);
    block.copies.add(50, copyEnd, 1);
    raise(expected, 50, copyEnd);
    KnownLengths known = new KnownLengths();
    known.begin(block, FROM, TO);
    for (int match = 0; match < 20; match++) {
      int start = FROM + random.nextInt(TO - FROM);
      int end = start + random.nextInt(random.nextBoolean() ? 30 : 250);
      known.note(start + KnownLengths.HEAD, end, end);
      known.noteHead(start, end);
      raise(expected, start, end);
    }
    assertThat(IntStream.range(FROM, TO).map(known::at).toArray())
        .isEqualTo(IntStream.range(FROM, TO).map(at -> expected[at]).toArray());
  }

  private static void raise(int[] lengths, int start, int end) {
    for (int at = start; at < end; at++) {
      lengths[at] = Math.max(lengths[at], Math.min(KnownLengths.LONGEST, end - at));
    }
  }
}
