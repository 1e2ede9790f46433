package org.relz.parsers.adaptive.copies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.History;
import org.relz.parsers.adaptive.history.Versions;

class AnchorListTest {
  private static List<List<Long>> copies(byte[] text, boolean listsAnchors) throws IOException {
    History.Plan plan = new History.Plan(13, 8 << 20, 1, 0, true);
    History history = new History(plan, ParseOptions.defaults().tempDirectory());
    LongCopyFinder finder = new LongCopyFinder(history, 1 << 20, true, 2);
    AnchorList list = new AnchorList();
    InputStream in = new ByteArrayInputStream(text);
    List<List<Long>> copies = new ArrayList<>();
    for (long number = 0; number << 13 < text.length; number++) {
      Block block = history.recentBlock(number);
      block.read(in, number << 13);
      if (listsAnchors) {
        list.fill(block);
      }
      finder.find(block, Effort.SPARING, list);
      for (int i = 0; i < block.copies.size(); i++) {
        copies.add(List.of(block.copies.start(i), block.copies.end(i), block.copies.distance(i)));
      }
      history.store(block);
    }
    return copies;
  }

  @Property(seed = "1", tries = 30)
  void theFinderFindsTheSameCopiesWithAndWithoutAList(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] text =
        Versions.joined(
            List.of(
                Versions.drifting(7000, 5, 40, 20, seed),
                Versions.periodic(30_000, 1 + random.nextInt(12), random),
                Versions.drifting(3000, 10, 10, 4, seed)));
    assertThat(copies(text, true)).hasSizeGreaterThan(20).isEqualTo(copies(text, false));
  }
}
